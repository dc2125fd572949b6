// What a click on a place tells. Every text goes in as a text node.
const digits = number => number.toLocaleString('en', { maximumSignificantDigits: 9 }).replaceAll(',', '\u202F').replace('-', '\u2212');
const titleOf = place => place.name && place.name !== place.id ? `${place.name} (${place.id})` : place.id;
const popup = (title, ...lines) => element('div', '', element('b', '', title), ...lines.filter(Boolean).map(line => element('div', '', line)));

function customerPopup(dot, plan) {
  const cover = plan.coverOf(dot);
  const nearest = plan.isMain && sites.get(dot.nearest);
  const how = cover.alone && dot.count === 1 ? `Covered by ${titleOf(cover.alone)} alone` : dot.count === 1 ? 'Covered by several sites' : 'Covered';
  return popup(
    dot.id === undefined ? `${digits(dot.count)} customer${dot.count === 1 ? '' : 's'} near here` : titleOf(dot),
    `Weight ${digits(dot.weight)}`,
    cover.isCovered ? how : cover.isInReach || dot.count > 1 ? 'Not covered' : 'Not covered, and no allowed site can',
    cover.today && 'Covered today',
    nearest && `Nearest: ${titleOf(nearest)}, ${digits(dot.distance)} ${data.distanceUnit}`.trim());
}

function sitePopup(site, plan) {
  const row = document.querySelector(`tr[data-site="${site.number}"]`);
  const replacement = sites.get(plan.replacements[site.number]);
  const status = { open: 'New site', existing: 'Existing facility', closed: 'Existing facility that closes', unused: 'Candidate that is not chosen' };
  return popup(
    titleOf(site),
    status[plan.statusOf(site)] + (site.isShared ? ', in every plan' : ''),
    row && `Alone covers ${row.cells[1].firstChild.textContent}`,
    replacement && `Best replacement: ${titleOf(replacement)}`);
}
