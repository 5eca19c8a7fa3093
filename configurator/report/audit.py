"""An audit as plain text."""

from collections.abc import Sequence
from itertools import groupby

from configurator.api.auditing import Audit, Finding
from configurator.report.layout import blocks, bullets


def render_audit(audit: Audit, details: bool = False) -> str:
    """The findings row by row, and a summary. `details` adds the known oddities."""
    rows = ", ".join(f"{count:,} {kind}" for kind, count in audit.rows.items())
    odd = len({each.place for each in audit.oddities})
    summary = f"Audit: {audit.status}. Findings: {len(audit.findings)}. Offered rows: {rows}."
    if odd:
        summary += f"\nRows with a known oddity: {odd}{'.' if details else '; --details lists them.'}"
    return blocks(
        *_by_row(audit.oddities if details else ()), *_by_row(audit.findings), bullets("Notes", audit.notes), summary
    )


def _by_row(findings: Sequence[Finding]) -> list[str]:
    texts = []
    for (place, model), group in groupby(findings, lambda each: (each.place, each.model)):
        own = list(group)
        known = dict.fromkeys(f"known: {each.explanation}" for each in own if each.explanation)
        texts.append(bullets(f"{place}: {model}", [*(f"{each.check}: {each.message}" for each in own), *known]))
    return texts
