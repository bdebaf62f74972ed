// Replaces the report with a list of what is clipped or overlaps at the width of A4's text.
document.body.style.cssText = 'width: 680px; margin: 0; padding: 0; font-size: 11.5px';
const faults = [];
const edge = document.body.getBoundingClientRect().right + 2;
for (const element of document.querySelectorAll('table, svg, math, p, li')) {
  const cell = element.closest('td');
  const limit = cell ? cell.getBoundingClientRect().right + 1 : edge;
  if (element.getBoundingClientRect().right > limit) {
    faults.push(`${element.tagName} sticks out: ${element.textContent.slice(0, 60)}`);
  }
}
for (const svg of document.querySelectorAll('figure svg')) {
  const frame = svg.getBoundingClientRect();
  const labels = [...svg.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]);
  labels.forEach(([words, box], index) => {
    if (box.left < frame.left - 1 || box.right > frame.right + 1) {
      faults.push(`"${words}" is clipped`);
    }
    for (const [others, other] of labels.slice(0, index)) {
      const across = Math.min(box.right, other.right) - Math.max(box.left, other.left);
      const down = Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top);
      // A line's box is taller than its letters.
      if (across > 2 && down > 0.4 * Math.min(box.height, other.height)) {
        faults.push(`"${words}" overlaps "${others}"`);
      }
    }
  });
}
document.body.textContent = `[[${faults.join('\n')}]]`;
