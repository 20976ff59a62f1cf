/**
 * @param {{groups: {title: string, rows: [string, string][]}[],
 *   lists: {title: string, columns: string[], rows: string[][]}[]}} props
 */
export function Inputs({ groups, lists }) {
  return (
    <>
      <div class="sheet-inputs">
        {groups.map(({ title, rows }) => (
          <table>
            <caption>{title}</caption>
            <tbody>
              {rows.map(([words, value]) => (
                <tr>
                  <th scope="row">{words}</th>
                  <td class="number">{value}</td>
                </tr>
              ))}
            </tbody>
          </table>
        ))}
      </div>
      {lists.map(({ title, columns, rows }) => (
        <table class="sheet-list">
          <caption>{title}</caption>
          <Head columns={columns} />
          <tbody>
            {rows.map((row) => (
              <tr>
                {row.map((cell) => (
                  <td>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </>
  );
}

/** @param {{checks: {words: string, required: string, found: string, met: boolean | null}[]}} props */
export function Checks({ checks }) {
  return (
    <table class="sheet-checks">
      <Head columns={["Check", "Required", "Found", "Verdict"]} />
      <tbody>
        {checks.map(({ words, required, found, met }) => (
          <tr>
            <th scope="row">{words}</th>
            <td>{required}</td>
            <td>{found}</td>
            <td data-met={String(met)}>{met === null ? "Not checked" : met ? "Met" : "NOT MET"}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** @param {{columns: string[]}} props */
function Head({ columns }) {
  return (
    <thead>
      <tr>
        {columns.map((title) => (
          <th scope="col">{title}</th>
        ))}
      </tr>
    </thead>
  );
}
