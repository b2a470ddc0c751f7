import { errorTable } from "../outcomes.ts";

export const TWILIO_ERRORS = errorTable({
  throttled: [20429, 21611, 30001, 30022],
  // 20404 on a send means that the account in the URL does not exist.
  account_blocked: [20003, 20005, 20404, 30002, 30037],
  // The validity period ran out in Twilio's queue.
  not_sent: [30036],
  carrier_busy: [30023, 30027, 30450],
  sender_rejected: [
    21210, 21212, 21603, 21606, 21659, 21660, 21661, 21701, 21709, 21711, 30032, 30033, 30034,
  ],
  // These concern one destination or carrier, so they must not stop the account or the sender.
  no_route: [21215, 21219, 21408, 21608, 21612, 30024, 30040, 30041],
  media_refused: [11200, 11751, 12300, 21620, 21621, 21623, 30011, 30019],
  // The text may have arrived all the same, so it is never sent again.
  unclassified: [30008, 30410],
  filtered: [30007, 30038],
  content_rejected: [21602, 21617, 21619],
  blocked: [30004],
  handset_unreachable: [30003],
  unknown_handset: [30005],
  invalid_number: [21211, 21214, 21217, 21265],
  landline: [21614, 21635, 30006],
  opted_out: [21610],
});
