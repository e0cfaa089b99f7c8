export const reportStyles = `
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1c2330; --soft: #5b6577;
  --line: #e0e4ea; --link: #2456c7; --good: #17794a; --warn: #96610a; --bad: #c22f3a; }
@media (prefers-color-scheme: dark) { :root { --page: #12151b; --card: #1b2029; --ink: #e4e8ef;
  --soft: #9aa5b8; --line: #2c3442; --link: #8ab0ff; --good: #56c98f; --warn: #e3b04b; --bad: #f57d86; } }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 64rem; margin: auto; padding: 2.5rem 1.25rem 4rem; }
h1 { margin: 0; font-size: 1.8rem; overflow-wrap: anywhere; }
h2 { margin: 2.5rem 0 0; font-size: 1.2rem; }
p { margin: 0.2rem 0 0.8rem; color: var(--soft); }
a { color: var(--link); text-decoration: none; margin-right: 0.5em; }
a:hover { text-decoration: underline; }
code { font: 0.88em ui-monospace, monospace; color: var(--ink); }
.converted { color: var(--good); } .skipped { color: var(--warn); }
.failed { color: var(--bad); } .included { color: var(--soft); }
.bar { display: flex; gap: 2px; height: 0.6rem; margin: 1.2rem 0; border-radius: 1rem; overflow: hidden; }
.bar i { min-width: 4px; background: currentColor; }
.cards { display: flex; gap: 1rem; }
.cards div, .rows { background: var(--card); border: 1px solid var(--line); border-radius: 0.6rem; }
.cards div { flex: 1; padding: 0.8rem 1rem; }
.cards b { display: block; font-size: 1.9rem; line-height: 1.2; }
.rows > * + * { border-top: 1px solid var(--line); }
.row, summary { display: flex; flex-wrap: wrap; gap: 0.2rem 0.8rem; align-items: baseline;
  padding: 0.5rem 1rem 0.5rem 2rem; position: relative; overflow-wrap: anywhere; }
.rows b { font-weight: 600; }
summary { cursor: pointer; }
summary::before { content: "›"; position: absolute; left: 0.9rem; color: var(--soft); }
[open] > summary::before { rotate: 90deg; }
.detail { flex: 1 1 12rem; color: var(--soft); }
.count { min-width: 2.5rem; text-align: right; color: var(--soft); font-variant-numeric: tabular-nums; }
.meter { width: 7rem; height: 0.45rem; border-radius: 1rem; background: var(--line); overflow: hidden; }
.meter i { display: block; height: 100%; background: var(--link); }
.tag { min-width: 4.2rem; padding: 0 0.55em; border: 1px solid; border-radius: 1rem; font-size: 0.78rem; text-align: center; }
ul { margin: 0; padding: 0 1rem 0.8rem 2rem; list-style: none; color: var(--soft); overflow-wrap: anywhere; }
li code { margin-right: 0.6em; }
`;
