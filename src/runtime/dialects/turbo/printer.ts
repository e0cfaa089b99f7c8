/** The Printer unit. What is printed goes to the file PRN, which the first write makes. */
import { TextFile } from "../../io/text-file.js";

export const Lst = new TextFile();
Lst.bindOpenParameter("PRN");
