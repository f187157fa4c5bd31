import { writeFileSync } from 'node:fs';
import { init } from 'echarts';
import { LIBRARIES } from './libraries.ts';
import type { Comparison } from './peers.ts';

/** Draws parse time as a multiple of native. A library that fails or loses digits gets no bar. */
export function writeChart(file: string, comparisons: readonly Comparison[]): void {
  const height = 130 + 44 * comparisons.length;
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
    yAxis: { type: 'category', inverse: true, data: comparisons.map(({ document }) => document) },
    xAxis: { type: 'log', min: 1, logBase: 10 },
    series: Object.keys(LIBRARIES)
      .filter((name) => name !== 'native')
      .map((name) => ({
        name,
        type: 'bar',
        label: { show: name === 'jsonum', position: 'right', fontSize: 10 },
        data: comparisons.map(({ verdicts, parse }) =>
          verdicts[name] === 'exact' ? (parse[name]! / parse.native!).toFixed(1) : null,
        ),
      })),
  });
  writeFileSync(file, `${chart.renderToSVGString()}\n`);
  chart.dispose();
}
