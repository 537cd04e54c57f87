// Find the sections of pages that hold every word typed.

/** @typedef {import("./search-index.js").Hit} Hit */

const MAX_HITS = 12;
const MAX_PER_PAGE = 2;
const EXCERPT = { before: 40, length: 150 };
const WEIGHT = { title: 4, place: 1.5, phrase: 2 };
const FILLERS = new Set("a an and are can do does for how i in is my of on or the to what which with".split(" "));

/** @param {string} text */
const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/**
 * Without its ending, so that "bushings" finds "bushing" and "lubricating" finds "lubrication".
 * @param {string} word
 */
const stem = (word) => word.replace(/(?<=\p{L}{4})(ing|ion|ed|e)?s?$/u, "");

/**
 * Each word follows a space, so that a term finds the words that start with it.
 * @param {string} text
 */
const spaced = (text) => ` ${wordsOf(text).join(" ")} `;

/**
 * @param {Hit[]} sections
 * @returns {(query: string) => Hit[]} The best first.
 */
export function wordFinder(sections) {
  const entries = sections.map((section) => ({
    section,
    title: spaced(section.title),
    place: spaced(section.place),
    text: spaced(section.text),
  }));
  return (query) => {
    const words = wordsOf(query).filter((word) => !FILLERS.has(word));
    // A number or a letter or two must be the whole word.
    const terms = words.map((word) => (/\d$|^..?$/.test(word) ? ` ${word} ` : ` ${stem(word)}`));
    const phrase = ` ${words.join(" ")}`;
    const ranked = entries
      .flatMap(({ section, title, place, text }) => {
        const scores = terms.map(
          (term) =>
            WEIGHT.title * Number(title.includes(term)) +
            WEIGHT.place * Number(place.includes(term)) +
            Math.log(text.split(term).length),
        );
        const bonus = WEIGHT.phrase * (Number(title.includes(phrase)) + Number(text.includes(phrase)));
        return terms.length && scores.every(Boolean) ? [{ section, score: scores.reduce((a, b) => a + b, bonus) }] : [];
      })
      .sort((a, b) => b.score - a.score);
    return spread(ranked.map(({ section }) => section)).map((section) => ({
      ...section,
      text: excerpt(section.text, stem(words[0] ?? "")),
    }));
  };
}

/**
 * The best sections, with no page crowding out the others.
 * @param {Hit[]} sections
 */
function spread(sections) {
  const counts = new Map();
  const kept = sections.filter(({ address }) => {
    const page = address.split("#")[0];
    counts.set(page, (counts.get(page) ?? 0) + 1);
    return counts.get(page) <= MAX_PER_PAGE;
  });
  return kept.slice(0, MAX_HITS);
}

/**
 * @param {string} text
 * @param {string} word
 */
function excerpt(text, word) {
  const start = text.lastIndexOf(" ", text.toLowerCase().indexOf(word) - EXCERPT.before) + 1;
  const end = text.indexOf(" ", start + EXCERPT.length);
  return (start ? "… " : "") + (end < 0 ? text.slice(start) : `${text.slice(start, end)} …`);
}
