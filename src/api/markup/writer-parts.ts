// All that `writerWith` can call, for a program that cannot wait for a part to load.
import { writeAnswer } from "../../render/formats.js";
import { typeset } from "./markup.js";

export const WRITER_PARTS = { typeset, writeAnswer };
