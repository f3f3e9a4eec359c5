type Child = Node | string;

/** Strings become text nodes, and nothing on the page is made from markup: so users' text stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function button(attributes: Record<string, string>, act: () => void, ...label: Child[]): HTMLElement {
  const made = element('button', { type: 'button', ...attributes }, ...label);
  made.addEventListener('click', act);
  return made;
}

export function card(id: string, heading: string, hint: Child, ...content: Child[]): HTMLElement {
  const title = element('h2', { id: `${id}-heading` }, heading);
  const attributes = { id, class: 'card', 'aria-labelledby': title.id };
  return element('section', attributes, title, element('p', { class: 'hint' }, hint), ...content);
}

/** A holder for a chart, which is drawn again by `redraw` and whenever the holder's width changes. */
export function chart(draw: (width: number) => Element): { holder: HTMLElement; redraw: () => void } {
  const holder = element('div', { class: 'chart' });
  let width = 0;
  const redraw = (): void => {
    if (width > 0) holder.replaceChildren(draw(width));
  };
  new ResizeObserver(() => {
    if (holder.clientWidth === width) return;
    width = holder.clientWidth;
    // Drawing changes the height, which an observer must not do while it is being told.
    requestAnimationFrame(redraw);
  }).observe(holder);
  return { holder, redraw };
}
