// The segment view: filters and sorts the embedded data, and draws one screenful of it.
// Users' text only ever enters the page as text nodes.
"use strict";
(() => {
  const LINES_PER_PAGE = 80;
  const MAX_DIFF_CELLS = 4e6;
  const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}";
  const TOKEN = new RegExp(`(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+|\\S\\p{M}*`, "gu");

  const byId = (id) => document.getElementById(id);
  const { systems, metrics, segments } = JSON.parse(byId("data").textContent);
  const pageSize = Math.max(5, Math.min(20, Math.floor(LINES_PER_PAGE / (systems.length + 2))));
  let found = segments;
  let first = 0;

  function element(tag, className, ...children) {
    const made = document.createElement(tag);
    made.className = className;
    made.append(...children);
    return made;
  }

  const tokensOf = (text) => [...text.matchAll(TOKEN)];

  /** The indices of the tokens that lie on a longest common subsequence with the others. */
  function sharedTokens(tokens, others) {
    const width = others.length + 1;
    if (tokens.length * width > MAX_DIFF_CELLS) {
      const known = new Set(others.map((token) => token[0]));
      return new Set([...tokens.keys()].filter((i) => known.has(tokens[i][0])));
    }
    const lengths = new Uint16Array((tokens.length + 1) * width);
    const at = (i, j) => lengths[i * width + j];
    for (let i = tokens.length - 1; i >= 0; i--) {
      for (let j = others.length - 1; j >= 0; j--) {
        lengths[i * width + j] =
          tokens[i][0] === others[j][0] ? at(i + 1, j + 1) + 1 : Math.max(at(i + 1, j), at(i, j + 1));
      }
    }
    const shared = new Set();
    for (let i = 0, j = 0; i < tokens.length && j < others.length; ) {
      if (tokens[i][0] === others[j][0]) {
        shared.add(i++);
        j++;
      } else if (at(i + 1, j) >= at(i, j + 1)) {
        i++;
      } else {
        j++;
      }
    }
    return shared;
  }

  /** The text as nodes, with each stretch marked that the closest of the other texts lacks. */
  function withDifferences(text, others) {
    if (others.length === 0) {
      return [text];
    }
    const tokens = tokensOf(text);
    const shared = others
      .map((other) => sharedTokens(tokens, tokensOf(other)))
      .reduce((best, next) => (next.size > best.size ? next : best));
    const nodes = [];
    let copied = 0;
    for (let i = 0; i < tokens.length; i++) {
      if (!shared.has(i)) {
        const start = tokens[i].index;
        while (i + 1 < tokens.length && !shared.has(i + 1)) {
          i++;
        }
        const end = tokens[i].index + tokens[i][0].length;
        nodes.push(text.slice(copied, start), element("mark", "", text.slice(start, end)));
        copied = end;
      }
    }
    return [...nodes, text.slice(copied)];
  }

  function line(kind, label, nodes, score = "") {
    const text = element("div", "text", ...nodes);
    text.dir = "auto";
    return element("div", `line ${kind}`, element("div", "label", ...label), text, element("div", "number", score));
  }

  function card(segment) {
    const metric = byId("metric").selectedIndex;
    const against = byId("against").value;
    const baseline = segment.outputs[0];
    const chosen = segment.outputs[byId("system").selectedIndex];
    const lines = segment.source ? [line("source", ["Source"], [segment.source])] : [];
    segment.references.forEach((reference, i) => {
      const label = segment.references.length > 1 ? `Reference ${i + 1}` : "Reference";
      lines.push(line("reference", [label], [reference]));
    });
    segment.outputs.forEach((output, i) => {
      const others = { reference: segment.references, baseline: [i === 0 ? chosen : baseline], nothing: [] };
      const label = [element("span", `key ${systems[i].colour}`), systems[i].name];
      const score = segment.scores[metric][i].toFixed(metrics[metric].decimals);
      lines.push(line("output", label, withDifferences(output, others[against]), score));
    });
    return element("article", "", element("div", "note", `#${segment.number}`), element("div", "", ...lines));
  }

  function draw() {
    const shown = found.slice(first, first + pageSize);
    const count = (number) => number.toLocaleString("en");
    byId("list").replaceChildren(...shown.map(card));
    byId("position").textContent = shown.length
      ? `${count(first + 1)}–${count(first + shown.length)} of ${count(found.length)}`
      : "No segment matches.";
    byId("previous").disabled = first === 0;
    byId("next").disabled = first + pageSize >= found.length;
  }

  function matches(segment, query) {
    if (/^#\d+$/.test(query)) {
      return `#${segment.number}` === query;
    }
    segment.folded ??= [segment.source, ...segment.references, ...segment.outputs].join("\n").toLowerCase();
    return segment.folded.includes(query);
  }

  /** A function of a segment by which the chosen order ascends. */
  function sortKey() {
    const metric = byId("metric").selectedIndex;
    const system = byId("system").selectedIndex;
    const merit = (segment, i) => (metrics[metric].higherIsBetter ? 1 : -1) * segment.scores[metric][i];
    return {
      number: (segment) => segment.number,
      best: (segment) => -merit(segment, system),
      worst: (segment) => merit(segment, system),
      gain: (segment) => merit(segment, 0) - merit(segment, system),
      loss: (segment) => merit(segment, system) - merit(segment, 0),
      longest: (segment) => -segment.references[0].length,
    }[byId("order").value];
  }

  function select() {
    const query = byId("search").value.trim().toLowerCase();
    const key = sortKey();
    found = segments.filter((segment) => !query || matches(segment, query)).sort((a, b) => key(a) - key(b));
    first = 0;
    draw();
  }

  function turn(pages) {
    first += pages * pageSize;
    draw();
    byId("segments").scrollIntoView();
  }

  byId("system").append(...systems.map((system) => new Option(system.name)));
  byId("system").selectedIndex = systems.length - 1;
  byId("metric").append(...metrics.map((metric) => new Option(metric.name)));
  byId("search").addEventListener("input", select);
  for (const id of ["order", "system", "metric"]) {
    byId(id).addEventListener("change", select);
  }
  byId("against").addEventListener("change", draw);
  byId("previous").addEventListener("click", () => turn(-1));
  byId("next").addEventListener("click", () => turn(1));
  select();
})();
