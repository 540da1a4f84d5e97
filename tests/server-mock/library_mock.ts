import { defineMock, UserError, ValidationError, type Domain, type Recordset } from "tyto-web/mock";

interface Loan {
  state: "open" | "returned";
  date_out: string | false;
  days: number;
}

interface Book {
  name: string;
  state: "ordered" | "available" | "lent" | "lost";
  genre: keyof typeof SHELF_BY_GENRE | false;
  shelf: string;
  pages: number;
  price: number;
  copies: number;
  loan_ids: Recordset<Loan>;
}

interface Models {
  "library.author": { book_ids: Recordset<Book> };
  "library.book": Book;
  "library.loan": Loan;
  "library.lend.wizard": { book_id: Recordset<Book>; partner_id: Recordset; days: number };
}

const SHELF_BY_GENRE = { novel: "A1", poetry: "B1", science: "C1", history: "D1" };

const openLoans = (books: Recordset<Book>) => books.loan_ids.filtered((loan) => loan.state === "open");

export default defineMock<Models>({
  models: {
    "library.author": {
      compute: { book_count: (author) => author.book_ids.length },
    },
    "library.book": {
      compute: {
        stock_value: (book) => book.price * book.copies,
        open_loan_count: (book) => openLoans(book).length,
      },
      onchange: {
        genre(book) {
          if (book.genre) book.shelf = SHELF_BY_GENRE[book.genre];
          if (book.genre === "poetry" && book.pages > 500) {
            return { warning: { title: "Check the genre", message: "That is very long for poetry." } };
          }
        },
      },
      constraints: {
        pages(book) {
          if (book.pages < 0) throw new ValidationError("A book cannot have a negative number of pages.");
        },
      },
      methods: {
        action_view_loans: (book) => ({
          type: "ir.actions.act_window",
          name: `Loans of ${book.name}`,
          res_model: "library.loan",
          view_mode: "list,form",
          domain: [["book_id", "=", book.id]],
          context: { default_book_id: book.id },
        }),
        action_mark_lost(books) {
          if (books.mapped("state").includes("ordered"))
            throw new UserError("A book that has not arrived cannot be lost.");
          books.state = "lost";
        },
        action_return(books) {
          openLoans(books).state = "returned";
          books.state = "available";
          return true;
        },
      },
    },
    "library.loan": {
      compute: {
        date_due: (loan) => loan.date_out && new Date(Date.parse(loan.date_out) + loan.days * 86_400_000),
      },
    },
    "library.lend.wizard": {
      methods: {
        action_confirm({ env, book_id, partner_id, days }) {
          env.model("library.loan").create({ book_id, partner_id, days });
          book_id.state = "lent";
          return { type: "ir.actions.act_window_close" };
        },
      },
    },
  },
  routes: {
    "/library/stats"({ genre }, { env }) {
      const domain: Domain = genre ? [["genre", "=", genre]] : [];
      const books = env.model("library.book");
      return {
        books: books.searchCount(domain),
        lent: books.searchCount([...domain, ["state", "=", "lent"]]),
      };
    },
  },
});
