// How each kind of place looks. Kinds differ in shape or in lightness as well as in colour.
const INK = '#17212b';
const BLUE = '#0072b2';
const CUSTOMER_KINDS = {
  today: { label: 'Covered already', shape: 'circle', fillColor: '#b4c6d2', color: '#6f8796' },
  covered: { label: 'Covered', shape: 'circle', fillColor: BLUE, color: '#fff' },
  spared: { label: 'Unwanted, and not covered', shape: 'diamond', fillColor: '#fff', color: '#7b2d8e' },
  missed: { label: 'Not covered', shape: 'triangle', fillColor: '#f5a300', color: '#7a3c00' },
  struck: { label: 'Unwanted, but covered', shape: 'diamond', fillColor: '#7b2d8e', color: '#fff' },
};
const CORNERS = { triangle: [[0, -1.45], [1.3, 0.9], [-1.3, 0.9]], diamond: [[0, -1.4], [1.4, 0], [0, 1.4], [-1.4, 0]] };
const REACH_STYLE = { color: BLUE, weight: 1.2, opacity: 0.7, fillOpacity: 0.07, smoothFactor: 0.1, interactive: false };
const BACKDROP_STYLE = { color: '#8a949e', weight: 1, fillColor: '#8a949e', fillOpacity: 0.08, interactive: false };

function kindOf(dot, cover) {
  if (dot.weight < 0) return cover.isCovered ? 'struck' : 'spared';
  return cover.isCovered ? (cover.today ? 'today' : 'covered') : 'missed';
}

const sizes = dots.map(dot => Math.abs(dot.weight)).sort((a, b) => a - b);
const areSizesEqual = sizes[0] === sizes.at(-1);

// The usual gap between neighbours in the grid's steps, from how many share the cell of a typical dot.
const spacing = (() => {
  const cell = 2 ** 15;
  const cellOf = ([x, y]) => 64 * Math.floor(x / cell) + Math.floor(y / cell);
  const counts = new Map();
  data.dots.forEach(dot => counts.set(cellOf(dot), (counts.get(cellOf(dot)) ?? 0) + 1));
  return cell / Math.sqrt(data.dots.map(dot => counts.get(cellOf(dot))).sort((a, b) => a - b)[dots.length >> 1]);
})();

// Marks grow as the view closes in, and their area with their weight, within limits that keep each in sight.
function radiusOf(dot, zoom) {
  const pixelsPerStep = 2 ** zoom * (data.isMercator ? 256 * data.step / (2 * Math.PI * 6378137) : PLANE_STEP);
  const usual = Math.max(1.6, Math.min(5.5, 0.3 * spacing * pixelsPerStep));
  const typical = sizes[Math.floor(0.75 * (sizes.length - 1))] || sizes.at(-1) || 1;
  return usual * Math.max(0.55, Math.min(2, Math.sqrt(Math.abs(dot.weight) / typical)));
}

// Leaflet's canvas knows only round markers of one size.
const Mark = L.CircleMarker.extend({
  _project() {
    this._radius = radiusOf(this.options.dot, this._map.getZoom()) + (this.options.margin ?? 0);
    this.options.stroke = this._radius > 1.5;
    L.CircleMarker.prototype._project.call(this);
  },
  _updatePath() {
    const corners = CORNERS[this.options.shape];
    const renderer = this._renderer;
    if (!corners) {
      renderer._updateCircle(this);
    } else if (renderer._drawing && !this._empty()) {
      renderer._ctx.beginPath();
      corners.forEach(([x, y]) => renderer._ctx.lineTo(this._point.x + x * this._radius, this._point.y + y * this._radius));
      renderer._ctx.closePath();
      renderer._fillStroke(renderer._ctx, this);
    }
  },
  // The corners reach past the radius, and a redraw must clear them.
  _clickTolerance() {
    return 3 + 0.45 * this._radius;
  },
});

const shapeOf = (outline, style) => (outline.isArea ? L.polygon : L.polyline)(outline.paths, outline.isArea ? style : { ...style, fill: false });

function customerMark(dot, kind) {
  const { shape, fillColor, color } = CUSTOMER_KINDS[kind];
  if (!dot.outline) return new Mark(dot.place, { dot, shape, fillColor, color, fillOpacity: 0.92, weight: 0.8 });
  const line = dot.outline.isArea ? { color, weight: 0.6 } : { color: kind === 'spared' ? color : fillColor, weight: 2.5 };
  return shapeOf(dot.outline, { fillColor, fillOpacity: kind === 'covered' || kind === 'struck' ? 0.62 : 0.5, ...line });
}

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function swatch(kind) {
  const { shape, fillColor, color } = CUSTOMER_KINDS[kind];
  const figure = shape === 'circle' ? 'circle r="5"' : `polygon points="${CORNERS[shape].map(([x, y]) => `${5 * x},${5 * y}`).join(' ')}"`;
  return Object.assign(element('span', 'swatch'), { innerHTML: `<svg viewBox="-9 -9 18 18"><${figure} fill="${fillColor}" stroke="${color}"/></svg>` });
}
