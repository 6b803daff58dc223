// Shows what the server sends. All of it is set as text; only Runnel's own drawings are parsed, and as SVG.

export const byId = id => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function table({ title, header, rows }) {
  const line = (tag, cells) => element('tr', {}, ...cells.map((cell, i) =>
    element(tag, i === cells.length - 1 ? { colSpan: Math.max(1, header.length - i) } : {}, cell)));
  return element('section', { className: header.length ? 'card wide' : 'card' }, element('h2', {}, title),
    element('table', {}, ...(header.length ? [line('th', header)] : []), ...rows.map(row => line('td', row))));
}

const svg = text => new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;

export function show(view) {
  document.body.classList.remove('failed');
  byId('headline').textContent = view.headline;
  byId('warnings').replaceChildren(...view.warnings.map(warning => element('li', {}, warning)));
  byId('drawing').replaceChildren(svg(view.drawing));
  byId('curve').replaceChildren(svg(view.chart));
  byId('blocks').replaceChildren(...view.blocks.map(table));
}

// The last answer is hidden, since it no longer belongs to what the form says.
export function fail(message) {
  document.body.classList.add('failed');
  byId('headline').textContent = message;
}
