import { type Examples, exampleId, LATER, PHONE, usd } from "@textrail/api";

const LOADING = { status: "queued", rows: {}, progress: 0, finished_at: null };
const REJECTED_ROWS = { "text/csv": "line,cause,value\r\n14,invalid_number,555-01\r\n" };
const UPLOAD = {
  rows: { total: 1200, accepted: 1198, rejected: 2 },
  warnings: [],
  progress: 1,
  finished_at: LATER,
};

export const EXAMPLES: Examples = {
  pathValues: { imports: exampleId("imp"), campaigns: exampleId("cmp") },
  resources: {
    Import: { ...UPLOAD, id: exampleId("imp"), status: "completed" },
    Campaign: {
      ...UPLOAD,
      id: exampleId("cmp"),
      status: "completed",
      body: "Hi {{name}}, our sale starts on Friday.",
      messages: { delivered: 1186, undelivered: 12 },
      segments: 1198,
      cost: usd("9.9434"),
    },
  },
  operations: {
    createImport: {
      request: { file: "opt-outs.csv" },
      rawRequest: { "text/csv": `phone\n${PHONE}\n` },
      answer: LOADING,
    },
    getImportRejectedRows: { rawAnswer: REJECTED_ROWS },
    exportOptOuts: { rawAnswer: { "text/csv": `phone,opted_out_at,note\r\n${PHONE},${LATER},\r\n` } },
    createCampaign: {
      request: {
        file: "customers.csv",
        metadata: { sale: "spring" },
        body: "Hi {{name}}, our sale starts on Friday.",
      },
      answer: { ...LOADING, messages: {}, segments: 0, cost: {} },
    },
    cancelCampaign: {
      answer: { status: "canceled", messages: { delivered: 400, canceled: 798 }, cost: usd("3.32") },
    },
    getCampaignRejectedRows: { rawAnswer: REJECTED_ROWS },
  },
};
