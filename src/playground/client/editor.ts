/** The source, in CodeMirror, as a view that the tree page's viewer can mark. */
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import {
  bracketMatching,
  HighlightStyle,
  StreamLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { pascal } from "@codemirror/legacy-modes/mode/pascal";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  hoverTooltip,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { CodeView, Mark } from "../../viewer/client/code-pane.js";
import { element } from "../../viewer/client/dom.js";
import type { Extent, NameUse, Problem } from "../../viewer/page-data.js";

interface EditorEvents {
  edit(): void;
  moveCursor(offset: number): void;
  nameAt(offset: number): NameUse | undefined;
  goToDeclaration(offset: number): boolean;
}

/** The classes are those of the tree page. */
const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.atom], class: "keyword" },
  { tag: tags.string, class: "string" },
  { tag: tags.number, class: "number" },
  { tag: [tags.comment, tags.meta], class: "comment" },
]);

const setMarks = StateEffect.define<{ mark: Mark; extents: readonly Extent[] }>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(shown, { docChanged, effects }) {
    let next = docChanged ? Decoration.none : shown;
    for (const { value } of effects.filter((effect) => effect.is(setMarks))) {
      const { mark, extents } = value as { mark: Mark; extents: readonly Extent[] };
      next = next.update({
        filter: (_from, _to, { spec }) => spec.class !== mark,
        add: extents.map(({ start, end }) => Decoration.mark({ class: mark }).range(start, end)),
        sort: true,
      });
    }
    return next;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export class Editor implements CodeView {
  readonly #view: EditorView;
  readonly #wrapping = new Compartment();

  constructor(parent: HTMLElement, text: string, events: EditorEvents) {
    const jump = (offset: number | null): boolean =>
      offset !== null && events.goToDeclaration(offset);
    const extensions = [
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      bracketMatching(),
      StreamLanguage.define(pascal),
      syntaxHighlighting(colours),
      marks,
      this.#wrapping.of(EditorView.lineWrapping),
      keymap.of([
        { key: "F12", run: () => jump(this.cursor) },
        ...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"),
        ...historyKeymap,
        indentWithTab,
      ]),
      EditorView.contentAttributes.of({ "aria-label": "Pascal source" }),
      EditorView.domEventHandlers({
        mousedown: (event, view) =>
          (event.ctrlKey || event.metaKey) && jump(view.posAtCoords(event)),
      }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged) events.edit();
        else if (transactions.some((it) => it.isUserEvent("select")))
          events.moveCursor(this.cursor);
      }),
      hoverTooltip((_, offset, side) => {
        const name = events.nameAt(side < 0 ? offset - 1 : offset);
        if (!name) return null;
        const dom = element("code", "summary", name.meaning.summary);
        return { pos: name.start, end: name.end, above: true, create: () => ({ dom }) };
      }),
    ];
    this.#view = new EditorView({ parent, doc: text, extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Undo brings the earlier text back. */
  set text(insert: string) {
    const changes = { from: 0, to: this.#view.state.doc.length, insert };
    this.#view.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true });
  }

  get cursor(): number {
    return this.#view.state.selection.main.head;
  }

  mark(mark: Mark, extents: readonly Extent[]): void {
    // While someone is typing, the cursor says where they are.
    const wanted = mark === "selected" && this.#view.hasFocus ? [] : extents;
    const inText = wanted.map((it) => this.#clamp(it)).filter(({ start, end }) => start < end);
    this.#view.dispatch({ effects: setMarks.of({ mark, extents: inText }) });
  }

  show(extent: Extent): void {
    this.#view.dispatch({ selection: { anchor: this.#clamp(extent).start }, scrollIntoView: true });
  }

  setWrapping(wraps: boolean): void {
    this.#view.dispatch({
      effects: this.#wrapping.reconfigure(wraps ? EditorView.lineWrapping : []),
    });
  }

  underline(problems: readonly Problem[]): void {
    const diagnostics = problems.map(({ severity, message, hint, ...extent }) => {
      const { start: from, end: to } = this.#clamp(extent);
      return { from, to, severity, message: hint ? `${message}\n${hint}` : message };
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  /** The tree may be that of the text as it was a moment ago. */
  #clamp({ start, end }: Extent): Extent {
    const { length } = this.#view.state.doc;
    return { start: Math.min(start, length), end: Math.min(end, length) };
  }
}
