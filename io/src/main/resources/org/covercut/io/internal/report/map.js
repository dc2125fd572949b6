// Draws the chosen plan, and keeps the legend, whose entries switch the layers.
const MANY_CANDIDATES = 300;
const drawn = L.featureGroup();
const highlights = L.featureGroup();
const streets = data.tiles && streetLayer(data.tiles);
const backdrop = Object.values(data.backdrop).map(written => shapeOf(outlineOf(written), BACKDROP_STYLE));
const hidden = new Set(sites.size > MANY_CANDIDATES || Object.keys(data.dotOutlines).length > 0 ? ['unused'] : []);
let plan = planOf(data.mainPlan);
let pins = [];
let struck = [];

const sitesThatAre = status => [...sites.values()].filter(site => plan.statusOf(site) === status);
const tagged = (layer, tags) => Object.assign(layer, tags);

function reachLayers() {
  return plan.serving.filter(number => sites.has(number)).flatMap(number => {
    const site = sites.get(number);
    const radius = plan.radii[plan.serving.indexOf(number)];
    const style = site.exists ? { ...REACH_STYLE, color: '#6f8796' } : REACH_STYLE;
    if (data.hasServiceAreas) return site.outline ? [shapeOf(site.outline, style)] : [];
    return radius ? [L.polygon(rimOf(site, radius), style), ...plan.innerBands.map(band => L.polygon(rimOf(site, band), { ...style, dashArray: '4 4' }))] : [];
  });
}

// An arrow's head keeps its size, so it is a marker that is turned.
function moveLayers() {
  return plan.moves.flatMap((number, k) => {
    if (k % 2 === 1) return [];
    const [from, to] = [sites.get(number), sites.get(plan.moves[k + 1])];
    const html = element('div', 'arrow');
    html.style.transform = `rotate(${Math.atan2(from.y - to.y, to.x - from.x)}rad)`;
    return [L.polyline([from.place, to.place], { color: INK, weight: 2.5, interactive: false }),
      L.marker(to.place, { icon: L.divIcon({ html, className: '', iconSize: [0, 0] }), interactive: false, keyboard: false })];
  });
}

function pinLayers(status) {
  const count = plan.serving.length;
  const order = new Map([...document.querySelectorAll('tr[data-site]')].map((row, k) => [+row.dataset.site, k]));
  const chosen = sitesThatAre(status).sort((a, b) => order.get(a.number) - order.get(b.number) || 0);
  const grounds = data.hasServiceAreas ? [] : chosen.filter(site => site.outline)
    .map(site => shapeOf(site.outline, { color: INK, weight: 1.6, fillOpacity: 0.15, interactive: false }));
  return [...grounds, ...chosen.map(site => pinOf(site, status, count, status !== 'existing' || chosen.length <= 10))];
}

function unusedLayers() {
  const style = { color: '#59636e', weight: 1, fillColor: '#fff', fillOpacity: 0.9 };
  return sitesThatAre('unused').map(site => tagged(site.outline && !data.hasServiceAreas
    ? shapeOf(site.outline, { ...style, fill: false, dashArray: '3 3' }) : L.circleMarker(site.place, { ...style, radius: 3 }), { site }));
}

// From the bottom up. An entry with nothing to draw is left out of the legend.
function entries() {
  const byKind = Object.fromEntries(Object.keys(CUSTOMER_KINDS).map(kind => [kind, []]));
  dots.forEach(dot => byKind[kindOf(dot, plan.coverOf(dot))].push(dot));
  const sample = className => element('span', 'swatch', element('span', className));
  const fixed = (key, label, className, layers) => ({ key, label, sample: sample(className), count: layers.length, layers: () => layers });
  return [
    fixed('streets', 'Streets', 'streets', streets ? [streets] : []),
    fixed('backdrop', 'Outline', 'backdrop', backdrop),
    fixed('reach', data.hasServiceAreas ? 'Service area' : plan.innerBands.length ? 'Distance bands' : 'Within the radius', 'reach', reachLayers()),
    { key: 'unused', label: 'Other candidate', sample: sample('unused'), count: sitesThatAre('unused').length, layers: unusedLayers },
    ...Object.entries(byKind).map(([key, members]) => ({
      key, label: key === 'covered' && byKind.today.length ? 'Newly covered' : CUSTOMER_KINDS[key].label, sample: swatch(key), count: members.length,
      layers: () => members.map(dot => tagged(customerMark(dot, key), { dot })),
    })),
    fixed('moves', 'Moves to', 'move', moveLayers()),
    fixed('closed', 'Closes', 'pin closed', pinLayers('closed')),
    fixed('existing', 'Existing facility', 'pin existing', pinLayers('existing')),
    fixed('open', 'New site', 'pin open', pinLayers('open')),
  ].filter(entry => entry.count > 0);
}

function draw(all) {
  map.closePopup();
  // Off the map, a layer's removal asks for no redraw.
  drawn.remove().clearLayers();
  const layers = all.filter(entry => !hidden.has(entry.key)).flatMap(entry => entry.layers());
  layers.filter(layer => layer !== streets).forEach(layer => drawn.addLayer(layer));
  if (streets) layers.includes(streets) ? streets.addTo(map) : streets.remove();
  drawn.addTo(map);
  struck = layers.filter(layer => layer.dot?.weight < 0 && plan.coverOf(layer.dot).isCovered).map(layer => layer.dot);
  pins = layers.filter(layer => layer.size).sort((a, b) => a.site.exists - b.site.exists);
  placeNames(map, pins, struck);
}

function showPlan() {
  const all = entries();
  const rows = [...all].reverse().map(entry => {
    const box = Object.assign(element('input', ''), { type: 'checkbox', name: entry.key, checked: !hidden.has(entry.key) });
    box.addEventListener('change', () => {
      box.checked ? hidden.delete(entry.key) : hidden.add(entry.key);
      box.parentNode.classList.toggle('on-screen', !box.checked);
      draw(all);
    });
    return element('label', box.checked ? '' : 'on-screen', box, entry.sample, entry.label);
  });
  if ([...sites.values()].some(site => site.isShared)) {
    rows.splice(1, 0, element('div', 'unswitched', element('span', 'swatch', element('span', 'pin open shared')), 'In every plan'));
  }
  document.getElementById('legend').replaceChildren(...rows);
  document.getElementById('map-title').textContent = document.querySelector('button[aria-pressed=true]')?.textContent ?? 'The map';
  draw(all);
}

// Rings those whom it alone covers, and leads to its best replacement.
function selectSite(site) {
  map.closePopup().openPopup(sitePopup(site, plan), site.place, { offset: [0, -2], maxWidth: 240 });
  const ring = { color: INK, weight: 1.5, fill: false, interactive: false };
  dots.filter(dot => plan.coverOf(dot).alone === site)
    .forEach(dot => highlights.addLayer(dot.outline ? shapeOf(dot.outline, ring) : new Mark(dot.place, { ...ring, dot, margin: 2.5 })));
  const replacement = sites.get(plan.replacements[site.number]);
  if (replacement) {
    highlights.addLayer(L.polyline([site.place, replacement.place], { ...ring, dashArray: '2 5' }));
    highlights.addLayer(L.circleMarker(replacement.place, { ...ring, radius: 8, dashArray: '2 3' }));
  }
}

const home = L.latLngBounds([
  ...dots.flatMap(dot => dot.outline?.paths.flat() ?? [dot.place]),
  ...Object.values(data.plans).flatMap(each => each.serving).filter(number => sites.has(number)).map(number => sites.get(number).place),
  ...sitesThatAre('closed').map(site => site.place),
  ...reachLayers().flatMap(layer => layer.getLatLngs().flat(2)),
]);
const showAll = () => map.fitBounds(home.isValid() ? home : [at(0, 0), at(1, 1)], { padding: [16, 16], animate: false, maxZoom: data.isMercator ? 18 : 8 });

// Where a few outliers would leave the rest a speck on a blank ground, the map opens on the middle.
const middle = (() => {
  const places = [...dots, ...sitesThatAre('open')].map(each => each.place);
  const cut = Math.floor(0.04 * places.length);
  const [lats, lngs] = ['lat', 'lng'].map(axis => places.map(place => place[axis]).sort((a, b) => a - b));
  const bounds = L.latLngBounds([lats[cut], lngs[cut]], [lats.at(-1 - cut), lngs.at(-1 - cut)]).pad(0.05);
  return !streets && cut > 3 && map.getBoundsZoom(bounds) >= map.getBoundsZoom(home) + 1 && bounds;
})();
const showFirst = () => middle ? map.fitBounds(middle, { animate: false, maxZoom: data.isMercator ? 18 : 8 }) : showAll();

const homeButton = Object.assign(element('button', 'home', 'All'), { title: 'Show the whole map', onclick: showAll });
addControl('topleft', element('div', 'leaflet-bar on-screen', homeButton));
addScale();
showFirst();
highlights.addTo(map);
showPlan();
measureForPaper();
document.getElementById('map-notes').textContent = [
  dots.some(dot => dot.count > 1) && 'There are too many customers to draw, so a mark stands for those of one kind near it.',
  !areSizesEqual && dots.some(dot => !dot.outline) && 'A larger mark has more weight.',
  sites.size < data.siteCount && 'Only some of the other candidates are drawn.',
].filter(Boolean).join(' ');
if (middle) document.getElementById('map-notes').append(element('span', 'on-screen', ' The map opens on the middle, and "All" shows the rest.'));

drawn.on('click keypress', ({ propagatedFrom: { site, dot }, latlng, originalEvent }) => {
  if (site && (originalEvent.key ?? 'Enter') === 'Enter') selectSite(site);
  if (dot) map.openPopup(customerPopup(dot, plan), latlng, { maxWidth: 240 });
});
map.on('moveend', () => placeNames(map, pins, struck)).on('popupclose', () => highlights.clearLayers());
map.on('resize', measureForPaper);
document.addEventListener('plan', event => {
  plan = planOf(event.detail);
  showPlan();
});
document.getElementById('details').addEventListener('click', event => {
  const site = event.target.matches('button') && sites.get(+event.target.closest('tr').dataset.site);
  if (site) {
    const radius = plan.radii[plan.serving.indexOf(site.number)];
    const around = L.latLngBounds([site.place, ...(radius ? rimOf(site, radius) : []), ...dots.filter(dot => plan.coverOf(dot).alone === site).map(dot => dot.place)]);
    map.fitBounds(around.pad(0.6), { animate: false, maxZoom: data.isMercator ? 17 : 8 });
    selectSite(site);
    map.getContainer().focus({ preventScroll: true });
    map.getContainer().scrollIntoView({ block: 'center' });
  }
});
addEventListener('beforeprint', () => {
  map.closePopup();
  showAll();
});
