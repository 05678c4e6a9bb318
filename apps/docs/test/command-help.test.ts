import { beforeAll, expect, test } from "vitest";
import { geoferry } from "./support/command";
import { pages, readPage } from "./support/pages";

const manual = pages.map(readPage).join("\n");

/** The options of a command by its --help, and the same for each command below it. */
async function describeCommand(words) {
  const help = String(await geoferry(...words, "--help"));
  const terms = [...help.matchAll(/^ {2}(-\S+(?: \S+)*)/gm)].map(([, term]) => term);
  // An option goes by its last name: `--output` of `-o, --output <path>`.
  const options = terms.map((term) => term.match(/(?<![^\s,])--?[a-zA-Z][\w-]*/g).at(-1));
  const names = [...help.matchAll(/^.*commands:\n((?: {2}.*\n)+)/gim)]
    .flatMap(([, list]) => list.match(/(?<=^ {2})[a-z][\w-]*/gm))
    .filter((name) => name !== "help");
  const below = await Promise.all(names.map((name) => describeCommand([...words, name])));
  return [{ name: ["geoferry", ...words].join(" "), options }, ...below.flat()];
}

const isInManual = (words) => new RegExp(`(?<![\\w-])${words}(?![\\w-])`).test(manual);

let commands = [];
beforeAll(async () => {
  commands = await describeCommand([]);
});

test("the help is understood", () => {
  const convert = commands.find(({ name }) => name === "geoferry convert");
  expect(convert.options).toEqual(expect.arrayContaining(["--output", "--to", "--no-extras"]));
});

test("the manual has every command", () => {
  expect(commands.map(({ name }) => name).filter((name) => !isInManual(name))).toEqual([]);
});

test("the manual has every option", () => {
  const missing = commands.flatMap(({ name, options }) =>
    options.filter((option) => !isInManual(option)).map((option) => `${name} ${option}`),
  );
  expect(missing).toEqual([]);
});
