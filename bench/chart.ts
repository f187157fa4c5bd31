import { writeFileSync } from 'node:fs';
import { init } from 'echarts';
import { PEERS } from './libraries.ts';
import type { Table } from './tables.ts';

/** Draws the table for `parse`. A library that fails or loses digits gets no bar. */
export function writeChart(file: string, table: Table): void {
  const height = 130 + 44 * table.size;
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 800, height });
  chart.setOption({
    animation: false,
    backgroundColor: '#fff',
    color: ['#0b5fff', '#8c8c8c', '#e69f00', '#cc79a7', '#009e73'],
    title: {
      text: `Parse time as a multiple of JSON.parse, Node ${process.versions.node}`,
      subtext: 'Logarithmic; lower is better. No bar: the library fails or loses digits.',
    },
    grid: { left: 160, right: 20, top: 70, bottom: 60 },
    legend: { bottom: 5 },
    yAxis: { type: 'category', inverse: true, data: [...table.keys()] },
    xAxis: { type: 'log', min: 1, logBase: 10 },
    series: ['jsonum', ...Object.keys(PEERS)].map((name) => ({
      name,
      type: 'bar',
      label: { show: name === 'jsonum', position: 'right', fontSize: 10 },
      // A cell with a word or a dagger is no number.
      data: [...table.values()].map((cells) => Number(cells[name]) || null),
    })),
  });
  writeFileSync(file, `${chart.renderToSVGString()}\n`);
  chart.dispose();
}
