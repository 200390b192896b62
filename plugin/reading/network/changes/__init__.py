"""Changes to try on a network: read (`layers`), checked (`shapes`), laid on the roads (`places`),
and made (`applying`, with `altered_roads`). The roads that were read stay as they are."""
