// Stands for a chart library in the recipes.
window.drawBarChart = (element, values) => {
  const most = Math.max(...values);
  element.style.cssText = 'display: flex; align-items: end; gap: 0.5em; height: 6em';
  for (const value of values) {
    const bar = element.appendChild(document.createElement('div'));
    bar.style.cssText = `flex: 1; height: ${(100 * value) / most}%; background: teal`;
  }
};
