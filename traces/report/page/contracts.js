// Shows the clause that failed, and the table of the contracts that a move checks. It reads what
// detail/contract_data.cpp writes.

/* global data, html, breakable */
/* exported failedClause, contractTable */

function failedClause({ name, contract, words, source, place, values, chain, reading }) {
  const heading = contract ? [html("code", {}, contract), " fails"] : ["Run-time error in ", html("code", {}, name)];
  return [
    html("p", {}, html("b", { class: "bad" }, heading), words !== source && ": " + words),
    values.map((value) => html("p", {}, html("code", {}, breakable(value)))),
    chain && html("p", { class: "small" }, "in ", html("code", {}, chain.replaceAll("<-", "←"))),
    html("p", { class: "small" }, html("code", {}, source), " ", html("span", { class: "faint" }, place)),
    reading && html("p", { class: "faint small" },
      "The replay stops sooner, at ", html("code", {}, reading), ", as it reads the move."),
  ];
}

// The contract of the `clause`, if there is one, is the first row, and the only one that has failed.
function contractTable(checks = [], clause = undefined) {
  const outcomes = ["held", "was false", "unfinished"];
  const rows = checks.map(([index, times, outcome]) =>
    ({ name: data.contracts[index], times, outcome: outcomes[outcome] }));
  const broken = clause?.contract;
  // The move has not called it if the function gave no result, or if it failed as the last position was judged.
  const timesBroken = rows.find(({ name }) => name === broken)?.times ?? 1;
  const failed = broken ? [{ name: broken, times: timesBroken, outcome: "failed" }] : [];
  const rowView = ({ name, times, outcome }) =>
    html("tr", { class: outcome === "failed" ? "bad" : "" },
      html("td", {}, html("code", {}, name)),
      html("td", { class: "count" }, times.toLocaleString("en")),
      html("td", { class: "count" }, outcome));
  const all = [...failed, ...rows.filter(({ name }) => name !== broken)];
  return all.length > 0 ? html("table", {}, all.map(rowView)) : html("p", { class: "faint" }, "None.");
}
