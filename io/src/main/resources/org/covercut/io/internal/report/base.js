// The map before any plan: its controls, its scale, its streets, and its size on paper.
// Leaflet then draws at twice the resolution, which paper needs.
L.Browser.retina = true;
const map = L.map('map', {
  crs, renderer: L.canvas({ padding: 0.2 }), zoomSnap: 0.25, minZoom: data.isMercator ? 0 : -20, maxZoom: data.isMercator ? 20 : 14,
  fadeAnimation: false, scrollWheelZoom: false,
});
// Leaflet would round each vertex to a whole pixel, which dents the discs.
map.latLngToLayerPoint = place => map.project(L.latLng(place)).subtract(map.getPixelOrigin());
map.attributionControl.setPrefix('Leaflet');
// The wheel scrolls the page until the map is clicked.
map.on('focus click', () => map.scrollWheelZoom.enable()).on('blur', () => map.scrollWheelZoom.disable());

function addControl(position, content) {
  Object.assign(L.control({ position }), { onAdd: () => content }).addTo(map);
  L.DomEvent.disableClickPropagation(content);
}

function addScale() {
  if (data.isMercator) {
    L.control.scale().addTo(map);
    return;
  }
  const bar = element('div', 'leaflet-control-scale-line');
  addControl('bottomleft', bar);
  map.on('moveend', () => {
    const perPixel = data.step / PLANE_STEP / 2 ** map.getZoom();
    const power = 10 ** Math.floor(Math.log10(100 * perPixel));
    const length = power * [5, 2, 1].find(factor => factor * power <= 100 * perPixel * (1 + 1e-9));
    bar.style.width = `${length / perPixel}px`;
    bar.textContent = `${digits(length)} ${data.mapUnit}`.trim();
  });
}

// OpenStreetMap's usage policy asks for a referrer, which a page that is opened from a file cannot send.
function streetLayer({ template, attribution, isOpenStreetMap }) {
  const note = document.getElementById('tile-note');
  if (isOpenStreetMap && !location.protocol.startsWith('http')) {
    note.textContent = 'OpenStreetMap gives its streets only to pages that come from a web server. Put this page on one, '
      + 'or run "python3 -m http.server --bind 127.0.0.1" in its folder and open localhost:8000.';
    return undefined;
  }
  const credits = [isOpenStreetMap && '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors', element('span', '', attribution).innerHTML];
  const options = { attribution: credits.filter(Boolean).join(', '), maxNativeZoom: 19, maxZoom: 20, updateWhenIdle: true, referrerPolicy: 'origin' };
  const tiles = L.tileLayer(template, options);
  // A print does not wait for tiles, so those of the first view, which is the whole map, are kept for it.
  const kept = L.layerGroup();
  const keep = ({ tile, coords: { x, y, z } }) => kept.addLayer(L.imageOverlay(tile.src,
    [map.unproject([256 * x, 256 * y], z), map.unproject([256 * (x + 1), 256 * (y + 1)], z)], { pane: 'tilePane', className: 'kept', zIndex: 0 }));
  tiles.on('tileload', keep).once('load', () => tiles.off('tileload', keep))
    .on('tileerror', () => note.textContent = 'Some streets could not be loaded. All else works without them.')
    .on('loading', () => note.textContent = '');
  return L.layerGroup([tiles, kept]);
}

// Paper gets the map as it is on the screen, scaled, so that it needs no layout of its own.
function measureForPaper() {
  const { x: width, y: height } = map.getSize();
  const style = document.getElementById('stage').style;
  style.setProperty('--width', `${width}px`);
  style.setProperty('--height', `${height}px`);
  style.setProperty('--fit', Math.min(680 / width, 500 / height));
}
