// Pins for the sites of a plan, with their names wherever there is room.
const MOST_PINS_BY_KEYBOARD = 30;
const MOST_NAMES = 40;

function pinOf(site, status, count, isNamed) {
  const size = count > 40 || (count > 5 && innerWidth < 600) ? 11 : 16;
  const name = element('span', 'name', site.name || site.id);
  const html = element('div', `pin ${status}${site.isShared ? ' shared' : ''}`, ...(isNamed ? [name] : []));
  const icon = L.divIcon({ html, className: '', iconSize: [size, size] });
  const pin = L.marker(site.place, { icon, title: titleOf(site), keyboard: count <= MOST_PINS_BY_KEYBOARD, zIndexOffset: status === 'open' ? 1000 : 0 });
  return Object.assign(pin, { site, size, label: isNamed && name });
}

// Earlier pins go first. Each name takes the first side that is free, or waits for a closer view.
// A few unwanted customers who are covered matter too much to be hidden.
function placeNames(map, pins, struck) {
  const frame = L.bounds([0, 0], map.getSize());
  const points = pins.map(pin => map.latLngToContainerPoint(pin.getLatLng()));
  const boxAround = (point, half) => L.bounds(point.subtract([half, half]), point.add([half, half]));
  const taken = [...points.map((point, k) => boxAround(point, pins[k].size / 2)),
    ...(struck.length > 10 ? [] : struck).map(dot => boxAround(map.latLngToContainerPoint(dot.place), radiusOf(dot, map.getZoom())))];
  const boxes = pins.map(pin => pin.label && [pin.label.offsetWidth, pin.label.offsetHeight]);
  let shown = 0;
  pins.forEach((pin, k) => {
    if (!pin.label) return;
    const [width, height] = boxes[k];
    const gap = pin.size / 2 + 4;
    const sides = shown < MOST_NAMES && frame.contains(points[k])
      ? [[gap, -height / 2], [-gap - width, -height / 2], [-width / 2, -gap - height], [-width / 2, gap]] : [];
    const boxAt = side => L.bounds(points[k].add(side), points[k].add(side).add([width, height]));
    const side = sides.find(each => frame.contains(boxAt(each)) && !taken.some(other => other.overlaps(boxAt(each))));
    pin.label.style.visibility = side ? 'visible' : 'hidden';
    if (side) {
      pin.label.style.transform = `translate(${side[0]}px, ${side[1]}px)`;
      taken.push(boxAt(side));
      shown++;
    }
  });
}
