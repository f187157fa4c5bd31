import { writeFileSync } from 'node:fs';
import { init } from 'echarts';
import { LIBRARIES } from './libraries.ts';
import type { Comparison } from './peers.ts';

/** Draws parse time as a multiple of native. A library that fails or loses digits gets no bar. */
export function writeChart(file: string, comparisons: readonly Comparison[]): void {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 900, height: 400 });
  chart.setOption({
    animation: false,
    backgroundColor: '#fff',
    color: ['#0b5fff', '#8c8c8c', '#e69f00', '#cc79a7', '#009e73'],
    title: {
      text: `Parse time as a multiple of JSON.parse, Node ${process.versions.node}`,
      subtext: 'Logarithmic; lower is better. No bar: the library fails or loses digits.',
    },
    grid: { left: 40, right: 10, top: 80, bottom: 70 },
    legend: { bottom: 5 },
    xAxis: {
      type: 'category',
      data: comparisons.map(({ document }) => document),
      axisLabel: { interval: 0, fontSize: 11 },
    },
    yAxis: { type: 'log', min: 1, logBase: 10 },
    series: Object.keys(LIBRARIES)
      .filter((name) => name !== 'native')
      .map((name) => ({
        name,
        type: 'bar',
        label: { show: name === 'jsonum', position: 'top', fontSize: 10 },
        data: comparisons.map(({ verdicts, parse }) =>
          verdicts[name] === 'exact' ? (parse[name]! / parse.native!).toFixed(1) : null,
        ),
      })),
  });
  writeFileSync(file, `${chart.renderToSVGString()}\n`);
  chart.dispose();
}
