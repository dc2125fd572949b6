// The page's data as objects. Places come as whole numbers on a grid, as the package report.map writes them.
const data = JSON.parse(document.getElementById('data').textContent);
const crs = data.isMercator ? L.CRS.EPSG3857 : L.CRS.Simple;
// A plane is drawn 256 wide, which is Leaflet's world at zoom 0.
const PLANE_STEP = 256 / 2 ** 20;

const at = (x, y) => data.isMercator
  ? crs.unproject(L.point(data.left + x * data.step, data.bottom + y * data.step))
  : L.latLng(y * PLANE_STEP, x * PLANE_STEP);

function outlineOf(written) {
  const [isArea, ...steps] = written ?? [];
  const paths = steps.map(path => {
    const vertices = [];
    for (let k = 0, x = 0, y = 0; k < path.length; k += 2) vertices.push(at(x += path[k], y += path[k + 1]));
    return vertices;
  });
  return written && { isArea, paths };
}

const sites = new Map(Object.entries(data.sites).map(([key, [x, y, id, name, exists, isShared, stretch]]) =>
  [+key, { number: +key, x, y, id, name, exists, isShared, stretch, place: at(x, y), outline: outlineOf(data.siteOutlines[key]) }]));

const dots = data.dots.map(([x, y, weight, count, id, name, nearest, distance], number) =>
  ({ number, weight, count, id, name, nearest, distance, place: at(x, y), outline: outlineOf(data.dotOutlines[number]) }));

function planOf(number) {
  const plan = data.plans[number];
  const serves = new Set(plan.serving);
  return {
    ...plan,
    isMain: +number === data.mainPlan,
    statusOf: site => site.exists ? (serves.has(site.number) ? 'existing' : 'closed') : serves.has(site.number) ? 'open' : 'unused',
    coverOf(dot) {
      const code = plan.cover[dot.number] >> 1;
      return { isInReach: code > 0, isCovered: code > 1, alone: sites.get(plan.serving[code - 3]), today: plan.cover[dot.number] & 1 };
    },
  };
}

// The edge of what a site covers. On the globe, a large one is no circle.
function rimOf(site, radius) {
  const turns = Array.from({ length: 90 }, (_, k) => k * Math.PI / 45);
  if (!(data.isMercator && data.globeRadius)) {
    return turns.map(turn => at(site.x + radius * site.stretch * Math.sin(turn), site.y + radius * site.stretch * Math.cos(turn)));
  }
  const { sin, cos, asin, atan2, PI } = Math;
  const north = site.place.lat * PI / 180;
  const angle = Math.min(radius / data.globeRadius, PI / 2 - Math.abs(north) - 1e-6);
  // A disc around a pole has no rim on this map.
  return angle < radius / data.globeRadius ? [] : turns.map(turn => {
    const latitude = asin(sin(north) * cos(angle) + cos(north) * sin(angle) * cos(turn));
    const east = atan2(sin(turn) * sin(angle) * cos(north), cos(angle) - sin(north) * sin(latitude));
    return L.latLng(latitude * 180 / PI, site.place.lng + east * 180 / PI);
  });
}
