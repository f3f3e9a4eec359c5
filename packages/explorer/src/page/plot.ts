import { plot, type PlotOptions } from '@observablehq/plot';

/** A chart in the page's own font and colours, which a screen reader takes for one picture. */
export function drawPlot(description: string, options: PlotOptions): Element {
  const style = { fontFamily: 'inherit', fontSize: '12px', overflow: 'visible' };
  const drawn = plot({ ariaLabel: description, style, ...options });
  drawn.setAttribute('role', 'img');
  return drawn;
}

/** Calls `act` with the position, in its data, of the shape that is clicked in the marks of that class. */
export function onShapeClick(drawn: Element, className: string, act: (index: number) => void): void {
  for (const mark of drawn.querySelectorAll(`.${className}`)) {
    // Plot binds each shape to its index, as D3 does.
    for (const shape of mark.children) {
      shape.addEventListener('click', () => act((shape as Element & { __data__: number }).__data__));
    }
  }
}
