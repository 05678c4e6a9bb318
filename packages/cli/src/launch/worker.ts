import { loadMain } from "./load-main";

loadMain().main.serve();
