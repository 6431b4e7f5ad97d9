import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { METRIC_NAMES, METRICS, type Metric, type Story } from './story';

const [LEFT, COLUMN, ROW, BAR] = [150, 56, 96, 64];

/** A row of bars for each metric, and a column for each step. */
export function drawChart({ steps }: Story): string {
  const [width, height] = [LEFT + steps.length * COLUMN + 10, METRIC_NAMES.length * ROW + 44];
  const svg = (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`0 0 ${width} ${height}`}
      width={width}
      fontFamily="system-ui, sans-serif"
      fontSize={13}
      fill="#1c2330"
    >
      <title>A first visit to the book page, in each step’s solution. Lower is better.</title>
      <rect width={width} height={height} fill="#fff" />
      <text x={10} y={26} fontWeight={700}>
        Step
      </text>
      {steps.map(({ number }, index) => (
        <text
          key={number}
          x={LEFT + (index + 0.5) * COLUMN}
          y={26}
          textAnchor="middle"
          fontWeight={700}
        >
          {number}
        </text>
      ))}
      {METRIC_NAMES.map((metric, index) => (
        <g key={metric} transform={`translate(0 ${(index + 1) * ROW + 30})`}>
          <Row metric={metric} steps={steps} />
        </g>
      ))}
    </svg>
  );
  return `${renderToStaticMarkup(svg)}\n`;
}

function Row({ metric, steps }: { metric: Metric } & Pick<Story, 'steps'>): ReactNode {
  const { title, unit, digits } = METRICS[metric];
  // The times share one scale, so that they can be compared with each other too.
  const alike = METRIC_NAMES.filter((name) => METRICS[name].unit === unit);
  const largest = Math.max(...steps.flatMap((step) => alike.map((name) => step[name])));
  return (
    <>
      <text x={10} y={-8}>{`${title}${unit && `,${unit}`}`}</text>
      <path d={`M10 0H${LEFT + steps.length * COLUMN}`} stroke="#d8dce3" />
      {steps.map((step, index) => {
        const height = Math.round((BAR * step[metric]) / largest);
        return (
          <g key={step.number} transform={`translate(${LEFT + (index + 0.5) * COLUMN} 0)`}>
            <rect
              x={-18}
              y={-height}
              width={36}
              height={height}
              fill={unit === ' s' ? '#155e63' : '#1a5fbf'}
            />
            <text y={-height - 5} textAnchor="middle">
              {step[metric].toFixed(digits)}
            </text>
          </g>
        );
      })}
    </>
  );
}
