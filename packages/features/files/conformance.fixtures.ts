import { newPhone } from "@textrail/test/tenant";
import { follow, form, imported, postCampaign } from "@textrail/test/uploads";

export const settings = () => ({});

/** The person is in an accepted row and in rejected ones. */
export async function fill({ tenant, person: { phone, words } }) {
  const file = `phone,name\n${phone},${words}\n${phone},\n`;
  const campaign = await follow(tenant, await postCampaign(tenant, { file, body: "Sale, {{name}}" }));
  const limits = await imported(tenant, "type=limits", `phone,limit\n${newPhone()},5\n${phone},${words}\n`);
  return { campaigns: campaign.id, imports: limits.id };
}

export const requests = {
  createImport: () => ({ query: "?type=opt_outs", body: form({ file: newPhone() }) }),
  createCampaign: () => ({ body: form({ file: newPhone(), body: "Sale" }) }),
  async cancelCampaign({ tenant }) {
    const fields = {
      file: newPhone(),
      body: "Sale",
      send_at: new Date(Date.now() + 3_600_000).toISOString(),
    };
    return { id: (await follow(tenant, await postCampaign(tenant, fields))).id };
  },
};
