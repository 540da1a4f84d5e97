const CARD = ".o_kanban_record:not(.o_kanban_ghost)";

type Move = (card: HTMLElement, column: HTMLElement | null, previous: HTMLElement | null) => Promise<unknown>;

/** The arrows move between cards, and with Alt they move the card itself. Enter opens it. */
export function onKanbanKeydown(event: KeyboardEvent, move: Move): void {
  const card = event.target as HTMLElement;
  if (!card.matches(CARD)) return;
  if (event.key === "Enter") return card.click();
  const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? 0;
  const down = { ArrowUp: -1, ArrowDown: 1 }[event.key] ?? 0;
  if (!across && !down) return;
  event.preventDefault();
  event.stopPropagation();
  const root = card.closest<HTMLElement>(".o_kanban_renderer")!;
  const own = card.closest<HTMLElement>(".o_kanban_group");
  const columns = [...root.querySelectorAll<HTMLElement>(".o_kanban_group")].filter(
    (column) => event.altKey || column.querySelector(CARD),
  );
  const column = own && columns[columns.indexOf(own) + across];
  if (own && !column) return;
  const cards = [...(column ?? root).querySelectorAll<HTMLElement>(CARD)];
  // In another column the card goes on top. Without columns, both pairs of arrows step through the cards.
  const place = own && across ? 0 : cards.indexOf(card) + across + down;
  if (!event.altKey) return cards[place]?.focus();
  if (place < 0 || (place >= cards.length && column === own)) return;
  const refocus = () =>
    requestAnimationFrame(() =>
      root.querySelector<HTMLElement>(`${CARD}[data-id="${card.dataset.id}"]`)?.focus(),
    );
  void move(card, column, cards.filter((other) => other !== card)[place - 1] ?? null).then(refocus);
}
