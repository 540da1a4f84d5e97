import "./notes.txt";
