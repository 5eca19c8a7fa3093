// Starts the page, and holds the choice of product, units and language.

import { getJson, Newest } from "./api.js";
import { startCode } from "./code.js";
import { startCompare } from "./compare.js";
import { startDetails } from "./details.js";
import { button, byId, fill, notify, segments } from "./dom.js";
import { startDrawings } from "./drawings.js";
import { startEnquiry } from "./enquiry.js";
import { startFiles, untouchedExample } from "./files.js";
import { startForm } from "./form.js";
import { startFront } from "./front.js";
import { link, readLink } from "./link.js";
import { startOptions } from "./options.js";
import { startRanking } from "./ranking.js";
import { applies, fieldAt } from "./schema.js";
import { solveAgain, startSolving } from "./solving.js";
import { emit, exchange, kept, load, on, state } from "./state.js";
import { startTabs } from "./tabs.js";
import { fullFieldName, LANGUAGES, t, term } from "./words.js";

const UNITS = ["metric", "kgf", "imperial"];
const FIRST_EXAMPLES = {
  ball_screw: "transfer-axis",
  linear_guide: "guide-table",
  stage: "inspection-stage",
  axis: "router-axis",
};
// Browsers limit how often a page may rewrite its address.
const ADDRESS_PAUSE = 400;

const wording = new Newest();

const firstExample = (product) =>
  state.examples.find(({ id }) => id === FIRST_EXAMPLES[product])?.requirement ?? { product };

/** An untouched example gives way to the product's own. The user's figures stay, or wait for a product that takes them. */
function chooseProduct(product) {
  if (untouchedExample() && !Object.keys(state.parked).length) return load(firstExample(product));
  const { requirement, parked } = state;
  const next = { ...parked, ...requirement, product };
  const out = Object.keys(requirement).filter((key) => !applies(key, next));
  exchange(
    out,
    Object.keys(parked).filter((key) => key in state.vocabulary.applies_to && applies(key, next)),
  );
  Object.assign(state, { result: null, selected: null, compared: [] });
  requirement.product = product;
  emit("replaced");
  if (out.length) notify(t("parked", { fields: out.map(fullFieldName).join(t("comma")) }));
}

function chooseUnits(units) {
  state.units = kept("localStorage", "units", units);
  emit("restyled");
}

function chooseLanguage(language) {
  state.language = kept("localStorage", "language", language);
  emit("restyled");
  solveAgain();
  wording.run(readWording, (reply) => reply && (Object.assign(state, reply), emit("restyled")));
}

async function readWording(signal) {
  const [meta, vocabulary] = await Promise.all(["v1/meta", "page/vocabulary"].map((path) => getJson(path, { signal })));
  return { meta, vocabulary };
}

function drawWords() {
  document.documentElement.lang = state.language;
  document.title = t("title");
  for (const each of document.querySelectorAll("[data-word]")) each.textContent = t(each.dataset.word);
}

function drawMasthead() {
  const products = fieldAt("product").choices.map((name) => [name, term(name)]);
  fill(byId("products"), segments("product", t("product"), products, state.requirement.product, chooseProduct));
  fill(
    byId("preferences"),
    segments(
      "units",
      t("units"),
      UNITS.map((name) => [name, t(`units.${name}`)]),
      state.units,
      chooseUnits,
    ),
    segments("language", t("language"), Object.entries(LANGUAGES), state.language, chooseLanguage),
  );
}

function readPreferences({ units, language }) {
  const spoken = navigator.language.startsWith("zh") ? "zh-TW" : "en";
  state.units = [units, kept("localStorage", "units"), "metric"].find((each) => UNITS.includes(each));
  state.language = [language, kept("localStorage", "language"), spoken].find((each) => Object.hasOwn(LANGUAGES, each));
}

/** Keep the address in step, so that a reload loses nothing. */
function keepAddress() {
  let timer;
  on("outdated restyled", () => {
    clearTimeout(timer);
    timer = setTimeout(() => history.replaceState(null, "", link()), ADDRESS_PAUSE);
  });
  // A link pasted over this one changes only the fragment, which loads nothing.
  addEventListener("hashchange", () => (clearTimeout(timer), location.reload()));
}

async function start() {
  const linked = readLink();
  readPreferences(linked);
  drawWords();
  try {
    const [schema, examples, words] = await Promise.all([
      getJson("requirement.schema.json"),
      getJson("v1/examples"),
      readWording(),
    ]);
    Object.assign(state, { schema, examples }, words);
  } catch (error) {
    byId("notice").classList.add("failed");
    return fill(
      byId("notice"),
      error.message,
      " ",
      button(t("retry"), () => location.reload()),
    );
  }
  const starts = [
    startSolving,
    startForm,
    startDrawings,
    startRanking,
    startTabs,
    startDetails,
    startOptions,
    startFront,
    startCompare,
  ];
  for (const each of [...starts, startCode, startEnquiry, startFiles, keepAddress]) each();
  on("restyled", drawWords);
  on("restyled replaced", drawMasthead);
  document.querySelector("main").hidden = false;
  state.requirement = linked.requirement ?? firstExample("ball_screw");
  emit("restyled");
  load(state.requirement);
  if (linked.damaged) notify(t("link.damaged"), { failed: true });
}

start();
