package org.cookbook4j.timemoney.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The row that is being added. Its cells are the caller's, and must not be kept.
 *
 * @param part where its amount is added: its group, or its part of a breakdown
 * @param filled a bit for each cell, other than the amount, that is not blank
 */
record Row(
    long line,
    List<? extends @Nullable Object> cells,
    Tally group,
    Tally part,
    long filled,
    Label label,
    int labelColumn) {}
