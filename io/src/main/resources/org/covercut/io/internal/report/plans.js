// Shows the plan that is chosen in the table or on the curve, and tells the map.
(() => {
  'use strict';
  const slots = ['answer', 'details'].map(id => document.getElementById(id));
  const first = document.querySelector('button[aria-pressed=true]').dataset.plan;
  const firstParts = slots.map(slot => [...slot.childNodes]);

  function mark(plan) {
    for (const control of document.querySelectorAll('[data-plan]')) {
      const isChosen = control.dataset.plan === plan;
      (control.closest('tr') ?? control).classList.toggle('chosen', isChosen);
      if (control.tagName === 'BUTTON') control.setAttribute('aria-pressed', isChosen);
    }
    const row = document.querySelector('tr.chosen');
    const frame = row.closest('.scroll');
    const top = row.offsetTop - frame.scrollTop;
    if (top < 2 * row.offsetHeight || top > frame.clientHeight - row.offsetHeight) {
      frame.scrollTop = row.offsetTop - frame.clientHeight / 2;
    }
  }

  document.querySelector('.compare').addEventListener('click', event => {
    const control = event.target.closest('[data-plan]') ?? event.target.closest('tr')?.querySelector('[data-plan]');
    if (!control) return;
    const plan = control.dataset.plan;
    slots.forEach((slot, k) => slot.replaceChildren(
      ...(plan === first ? firstParts[k] : [document.getElementById(`${slot.id}-${plan}`).content.cloneNode(true)])));
    mark(plan);
    document.dispatchEvent(new CustomEvent('plan', { detail: plan }));
  });
  mark(first);
})();
