import "./tuples.css";
import type { Findings } from "../../state/ranking/findings.ts";
import type { Listing, Page } from "../../state/ranking/listing.ts";
import { counted, several } from "../../ui/format.ts";
import { save } from "../../ui/save.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { TextLink } from "../../ui/widgets/TextLink.tsx";
import { Axis } from "./Axis.tsx";
import { Derived, Pending } from "./parts.tsx";
import { TupleGrid } from "./TupleGrid.tsx";

/** The first tab: the query's answers, or any relation. */
export function Tuples({ findings, onWhy }: { findings: Findings; onWhy: () => void }) {
  const detour = findings.detour.value;
  const listing = detour ? findings.relation.outcome.value.value : findings.answers;
  const page = listing?.page.outcome.value.value;
  const fileName = `${detour?.relation.name.replace(/\/\d+$/, "") ?? "answers"}.csv`;
  return (
    <>
      <div class="ranked-tools">
        <RelationMenu findings={findings} />
        <input
          class="field tuple-filter"
          type="search"
          aria-label="Filter"
          placeholder="Filter"
          spellcheck={false}
          disabled={!listing?.variables.length}
          value={listing?.selection.value.text ?? ""}
          onInput={(event) => listing?.select({ text: event.currentTarget.value })}
        />
        <Button
          look="small"
          icon="save"
          hint="Save every row that passes the filters, in this order"
          disabled={!page?.total}
          onPress={() => listing?.exportCsv((file) => save(file, fileName))}
        >
          Export CSV
        </Button>
      </div>
      {detour && (
        <Pending task={findings.relation} doing="Searching">
          <Derived tuples={detour.tuples.value} />
        </Pending>
      )}
      {listing && page && <Ranked key={listing} findings={findings} listing={listing} page={page} onWhy={onWhy} />}
      {listing && (
        <div class="tuple-tasks">
          <Pending task={listing.page} doing="Sorting and filtering" />
          <Pending task={listing.exporting} doing="Exporting">
            <p class="muted busy">{several(listing.exported.value, "row")} written.</p>
          </Pending>
        </div>
      )}
    </>
  );
}

function RelationMenu({ findings }: { findings: Findings }) {
  const relations = findings.outline.outcome.value.value?.relations ?? [];
  return (
    <select
      class="field relation-menu"
      aria-label="Relation"
      title="List the answers, or any relation"
      value={findings.detour.value?.relation.name ?? ""}
      onChange={({ currentTarget }) => findings.list(relations.find(({ name }) => name === currentTarget.value))}
    >
      <option value="" label={`Answers to ${findings.answers.query.slice(0, 70)}`} />
      <optgroup label="Relations">
        {relations.map(({ name, facts, rules }) => {
          const clauses = [facts > 0 && several(facts, "fact"), rules > 0 && several(rules, "rule")].filter(Boolean);
          return <option key={name} value={name} label={`${name} (${clauses.join(", ")})`} />;
        })}
      </optgroup>
    </select>
  );
}

function Ranked(props: { findings: Findings; listing: Listing; page: Page; onWhy: () => void }) {
  const { findings, listing, page, onWhy } = props;
  const all = page.scale.reduce((sum, { count }) => sum + count, 0);
  const explainAll = () => {
    findings.why.askText(listing.query);
    onWhy();
  };
  return (
    <>
      <Axis
        bands={page.scale}
        chosen={listing.selection.value.band}
        onChoose={(band) => listing.select({ band })}
        onAskAboutRest={onWhy}
      />
      {all > 0 && (
        <TupleGrid
          listing={listing}
          page={page}
          onOpen={({ id }) => {
            listing.explain(id, findings.why);
            onWhy();
          }}
        />
      )}
      <p class={all > 0 ? "muted tuple-count" : "panel-body"} role="status">
        {all === 0 && (
          <>
            No answers: nothing supports this, so it is F0, plainly false.{" "}
            <TextLink onFollow={explainAll}>See why</TextLink>
          </>
        )}
        {all > 0 && page.total === all && `${several(all, "tuple")}, ${ordering(listing, page)}.`}
        {all > 0 && page.total === all && listing.variables.length > 0 && " Everything else is F0, plainly false."}
        {page.total < all && (
          <>
            {counted(page.total)} of {several(all, "tuple")}, {ordering(listing, page)}.{" "}
            <TextLink onFollow={() => listing.select({ band: undefined, text: "" })}>Clear the filters</TextLink>
          </>
        )}
      </p>
    </>
  );
}

function ordering({ variables }: Listing, { selection: { column, reverse } }: Page): string {
  if (column === undefined) return reverse ? "worst first" : "best first";
  return `by ${variables[column - 1]}${reverse ? ", descending" : ""}`;
}
