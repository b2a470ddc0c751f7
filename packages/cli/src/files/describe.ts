import type { Campaign, CampaignPreview, Import, UploadPreview } from "@textrail/client";
import { card, columns, type Field, indent, section } from "../terminal.ts";
import { formatCount } from "./progress.ts";

export function describeImport(upload: Import): string[] {
  return [...card(`${upload.id}  ${upload.status}`, uploadRows(upload, "imports")), ...warnings(upload)];
}

export function describeCampaign(campaign: Campaign): string[] {
  const { id, status, messages, segments, cost } = campaign;
  const summary = card(`${id}  ${status}`, [
    ...uploadRows(campaign, "campaigns"),
    ["Messages", counted(messages)],
    ["Cost", `${cost.amount} ${cost.currency} for ${formatCount(segments)} segments`],
  ]);
  return [...summary, ...warnings(campaign)];
}

export function describeImportPreview(preview: UploadPreview): string[] {
  return [
    ...card("Dry run: nothing was changed", countRows(preview)),
    ...warnings(preview),
    ...rejections(preview),
  ];
}

export function describeCampaignPreview(preview: CampaignPreview): string[] {
  const { category, deferred, segments, estimated_cost: cost } = preview;
  const samples = preview.samples.map(({ to, encoding, segments, body }) => [
    to,
    `${segments} ${encoding}`,
    body,
  ]);
  return [
    ...card("Dry run: nothing was sent", [
      ...countRows(preview),
      ["Recipients", formatCount(preview.recipients)],
      ["Suppressed", counted(preview.suppressed)],
      [
        "Category",
        category === "marketing" ? category : `${category} (give --category marketing for a promotion)`,
      ],
      ["Quiet hours", deferred > 0 ? `${formatCount(deferred)} would wait` : null],
      ["Cost", `about ${cost.amount} ${cost.currency} for ${formatCount(segments)} segments`],
      ["Duration", `about ${duration(preview.estimated_seconds)}`],
    ]),
    ...warnings(preview),
    ...section("Sample texts", indent(columns(samples))),
    ...rejections(preview),
  ];
}

function uploadRows(upload: Import | Campaign, route: string): Field[] {
  return [
    ["Problem", upload.problem?.detail ?? null],
    ...countRows(upload),
    [
      "Rejected rows",
      upload.rows.rejected + (route === "campaigns" ? upload.duplicates : 0) > 0
        ? `GET /v1/${route}/${upload.id}/rejected`
        : null,
    ],
  ];
}

function countRows({
  rows: { total, accepted, rejected },
  duplicates,
}: Pick<Import, "rows" | "duplicates">): Field[] {
  return [
    ["Rows", `${formatCount(total)}: ${formatCount(accepted)} accepted, ${formatCount(rejected)} rejected`],
    ["Duplicates", duplicates > 0 ? formatCount(duplicates) : null],
  ];
}

function warnings(upload: Pick<Import, "warnings">): string[] {
  // An older server sends none.
  return (upload.warnings ?? []).flatMap(({ detail, rows, samples }) =>
    section(
      `Warning about ${formatCount(rows)} ${rows === 1 ? "row" : "rows"}`,
      indent([detail, ...columns(samples.map(({ line, value }) => [`line ${line}`, value || "(empty)"]))]),
    ),
  );
}

function rejections({ rejections, duplicate_rows, rows, duplicates }: UploadPreview): string[] {
  const listed = (title: string, shown: typeof rejections, total: number): string[] =>
    section(
      shown.length < total ? `First ${title.toLowerCase()}` : title,
      indent(columns(shown.map(({ line, value, cause }) => [`line ${line}`, value, cause]))),
    );
  return [
    ...listed("Rejected rows", rejections, rows.rejected),
    ...listed("Duplicate rows", duplicate_rows, duplicates),
  ];
}

function counted(counts: Readonly<Record<string, number>>): string {
  return Object.entries(counts)
    .flatMap(([name, count]) => (count > 0 ? `${formatCount(count)} ${name}` : []))
    .join(", ");
}

function duration(seconds: number): string {
  if (seconds < 120) return `${seconds} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
