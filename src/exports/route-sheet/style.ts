// The looks of the route sheets' page: a table on paper and on a desk, and a list on a phone.
import { createHash } from 'node:crypto';

export const STYLE = `
body { font: 15px/1.35 system-ui, sans-serif; color: #1b2430; background: #fff; max-width: 60rem; margin: 0 auto; padding: 1rem; }
article + article { margin-top: 3rem; break-before: page; }
h1 { font-size: 1.5em; margin: 0; }
h1, td { overflow-wrap: anywhere; }
p { margin: 0; }
a { color: #0b57d0; }
table { width: 100%; border-collapse: collapse; margin-top: 0.6em; }
thead th { font-size: 0.85em; font-weight: normal; color: #4b5563; }
th, td { text-align: left; vertical-align: top; padding: 0.25em 0.5em; }
td { border-bottom: 1px solid #d5dae1; }
tbody { break-inside: avoid; }
tbody th { background: #dde7f3; border-top: 0.6em solid #fff; print-color-adjust: exact; }
tbody th span, h1 + p, .aside, .travel, small { font-weight: normal; color: #4b5563; }
tbody th span { margin-left: 0.8em; }
small { font-size: 0.9em; }
tbody th small { display: none; }
.time, .travel, .link, .phone a, .phone small { white-space: nowrap; }
.time, .travel, .link, .phone { width: 1%; overflow-wrap: normal; }
td.comments { white-space: pre-line; }
.customer { min-width: 17em; }
.visit .time b, .visit .customer b { font-weight: 600; }
.aside b { font-weight: normal; }
@page { margin: 12mm; }
@media print {
  body { font-size: 8.5pt; max-width: none; padding: 0; }
  article + article { margin-top: 0; }
  a { color: inherit; text-decoration: none; }
  tr { break-inside: avoid; }
  tbody th small { display: block; float: right; }
  .link { display: none; }
}
@media screen and (max-width: 44rem) {
  body { font-size: 16px; padding: 0.75rem; }
  thead, td:empty { display: none; }
  table, tbody, tbody th { display: block; }
  tr:first-child { display: block; position: sticky; top: 0; }
  tbody { margin-top: 0.8em; }
  tbody th { border: 0; padding: 0.5em; }
  tbody th span { display: block; margin: 0; font-size: 0.9em; }
  .visit, .aside { display: grid; grid-template-columns: 4.2em 1fr auto; padding: 0.6em 0; border-bottom: 1px solid #d5dae1; }
  td, td[class] { grid-column: 2 / span 2; width: auto; min-width: 0; border: 0; padding: 0.1em 0.25em; }
  td.time { grid-column: 1; grid-row: 1 / span 4; }
  td.travel { grid-column: 2; align-self: center; }
  td.link { grid-column: 3; }
  .phone small { white-space: normal; }
  .phone a { display: inline-block; padding: 0.3em 0; }
  .link a { display: inline-block; padding: 0.55em 1.2em; border: 1px solid; border-radius: 0.4em; text-decoration: none; }
}
`;

/** How a content security policy allows this style, and no other. */
export const STYLE_SOURCE = `'sha256-${createHash('sha256').update(STYLE).digest('base64')}'`;
