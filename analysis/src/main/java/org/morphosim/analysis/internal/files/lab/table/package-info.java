/**
 * Finds the table in a text file or a workbook: its cells, its headings and its rows of data. What
 * the columns mean is not decided here.
 */
@NullMarked
package org.morphosim.analysis.internal.files.lab.table;

import org.jspecify.annotations.NullMarked;
