import type { UnusedColumn } from "../tables/spec.js";

/** Columns by which a user may mean to leave rows out. No table honours them, and `because` says what it does instead. */
export function statusColumns(because: string): UnusedColumn[] {
  return [
    {
      header:
        /\b(status|condition|readiness|included?|in (service|use|plan|fleet)|operational|serviceable|capable|fmc)\b|^(is )?(use|used|active|enabled|selected|open|availab(le|ility)|avail|ready)\W*(y ?\/ ?n\W*)?$/i,
      harmless:
        /^(y|yes|true|1|x|✓|ok|active|available|ready|open|valid|validated|in service|operational|fmc|included?)$/i,
      because,
    },
    {
      header:
        /\b(excluded?|skip|omit|ignore|retired|inactive|unavailable|disabled|closed|cancell?ed|deleted|out of service|laid up)\b/i,
      harmless: /^(no?|false|0|-|)$/i,
      because,
    },
    {
      header: /\b(notes?|remarks?|comments?)\b/i,
      harmless:
        /^(?!.*\b(not available|unavailable|out of service|retired|scrapped|decommissioned|cancell?ed|laid up|dry ?dock|do not use|excluded?)\b)/i,
      because,
    },
  ];
}
