// Measures the reports on this page as the browser laid them out, and replaces the page with what is wrong.
const faults = [];
const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
const inside = (a, b) => a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 2 && a.bottom <= b.bottom + 2;
const reports = document.querySelectorAll('main');
for (const report of reports) {
    const fault = text => faults.push(`${report.querySelector('footer').textContent}: ${text}`);
    for (const table of report.querySelectorAll('.table'))
        if (table.scrollWidth > table.clientWidth + 1) fault(`the table with '${table.querySelector('th:last-child').textContent}' is too wide`);
    for (const svg of report.querySelectorAll('svg')) {
        const title = svg.querySelector('title').textContent, frame = svg.getBoundingClientRect();
        const labels = [...svg.querySelectorAll('text')].map(text => ({ text: text.textContent, box: text.getBoundingClientRect() }));
        labels.forEach((a, i) => {
            if (!inside(a.box, frame)) fault(`${title}: '${a.text}' is cut off`);
            for (const b of labels.slice(0, i))
                if (overlap(a.box, b.box)) fault(`${title}: '${a.text}' overlaps '${b.text}'`);
        });
    }
}
const verdict = Object.assign(document.createElement('pre'), { id: 'verdict' });
verdict.textContent = [...faults, `${reports.length} reports, ${document.querySelectorAll('svg').length} figures, ${faults.length} faults`].join('\n');
document.body.replaceChildren(verdict);
