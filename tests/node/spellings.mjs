// How people write an answer of each type. It shares nothing with the reader of answers.

const NUMBER_WORDS = ["zero", "one", "two", "three"];
const IN_OWN_WORDS = {
  yes: ["Yes", "YES!", "y", "yes, it is", "True"],
  no: ["No", "no.", "n", "no, it is not", "false"],
  "↖": ["diagonal", "Diagonally", "↖ (diagonal)", "up-left", "up and left", "the diagonal one", "↖️"],
  "↑": ["up", "Up.", "from above", "the cell above", "↑ (up)", "⬆️"],
  "←": ["left", "to the left", "from the left", "← (left)", "<-"],
  pair: ["Pair", "a pair", "diagonal", "↘ pair"],
  delete: ["a deletion", "down", "↓ delete"],
  insert: ["an insertion", "right", "→ insert"],
  afresh: ["It starts afresh", "start afresh"],
  nothing: ["Nothing", "do nothing", "it takes nothing"],
  leaf: ["only a leaf", "a leaf", "Just a new leaf."],
  split: ["a split", "a split first", "split, then a leaf"],
};
const NONE = ["none", "None.", "∅", "{}", "{ }", "nothing", "the empty set"];

function ofNumber(text) {
  const plain = text.replace("−", "-").replace("∞", "inf");
  const more = [
    ...(/^\d+$/.test(plain) ? [`+${plain}`, `${plain}.0`, `row ${plain}`, `${plain} comparisons`, `0${plain}`] : []),
    ...(NUMBER_WORDS[plain] ? [NUMBER_WORDS[plain]] : []),
    ...(plain.startsWith("-") ? [plain.replace("-", "– "), plain.replace("-", "minus ")] : []),
    ...(/^\d{4,}$/.test(plain) ? [Number(plain).toLocaleString("en"), Number(plain).toLocaleString("fr")] : []),
  ];
  return [
    text,
    plain,
    `${plain}.`,
    plain.replace(".", ","),
    `(${plain})`,
    `q = ${plain}`,
    `M[1][2]=${plain}`,
    `it is ${plain}`,
    ...more,
  ];
}

function ofChoice(own) {
  const [, name, row] = /^(lo|hi) (\d+)$/.exec(own) ?? [];
  if (name)
    return [
      `${name} to ${row}`,
      `${name}=${row}`,
      `${name} moves to ${row}`,
      `${name} -> ${row}`,
      `${name.toUpperCase()}${row}`,
    ];
  return IN_OWN_WORDS[own] ?? [own.toLowerCase(), `table ${own}`, `from ${own}`, `${own}-type`];
}

function ofSet(members, labels) {
  const tight = labels.every((label) => label.length === 1) ? [members.join("")] : [];
  const ways = [", ", ",", " ", "; ", " and "].map((between) => members.join(between));
  return [
    ...ways,
    ...tight,
    `{${members.toReversed().join(", ")}}`,
    `S = {${ways[0]}}`,
    ways[0].toUpperCase(),
    ways[0].toLowerCase(),
    `${ways[0]}.`,
  ];
}

function ofEntries(own, width) {
  const entries = own.match(width === 1 ? /\d+/g : /\(.*?\)/g);
  const ways = [", ", " ", "; ", " and "].map((between) => entries.toReversed().join(between));
  return [own, ...ways, `[${own}]`, own.replaceAll(" ", ""), `at ${own}.`];
}

/** Every one of them means the given answer. */
export function spellingsOf(expects, { spellings: [own] }) {
  if (own === "none" && expects.type !== "choice") return NONE;
  switch (expects.type) {
    case "number":
      return ofNumber(own);
    case "state":
      return [own, `q${own}`, `state ${own}`, `{${own}}`, ` ${own} `];
    case "cell": {
      const [i, j] = own.split(", ");
      return [
        own,
        `${i},${j}`,
        `${i} ${j}`,
        `(${i}; ${j})`,
        `M[${i}][${j}]`,
        `row ${i}, column ${j}`,
        `column ${j} row ${i}`,
        `i=${i}, j=${j}`,
      ];
    }
    case "numbers":
      return ofEntries(own, expects.width);
    case "bits":
      return [
        ...["", " ", ",", ", ", ";", "-"].map((between) => [...own].join(between)),
        `[${[...own].join(", ")}]`,
        `D0 = ${own}`,
        `0b${own}`,
      ];
    case "set":
      return ofSet(own.split(", "), expects.labels);
    case "choice":
      return [own, ...ofChoice(own)];
    default:
      if (own === "ε") return ["ε", "empty", "the empty word", "epsilon", '""'];
      return [
        own,
        own.toLowerCase(),
        own.toUpperCase(),
        `"${own}"`,
        [...own].join(" "),
        `${own}.`,
        ` ${own} `,
        `it spells ${own}`,
        own.replaceAll("-", "–"),
        own.replaceAll("-", "_"),
      ];
  }
}
