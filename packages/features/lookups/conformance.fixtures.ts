export const settings = (name) => ({ lookup: { account: `${name}-tw` } });

export async function fill({ tenant, person }) {
  await tenant.get(`/v1/contacts/${encodeURIComponent(person.phone)}/lookup`);
  return {};
}

export const requests = {};
