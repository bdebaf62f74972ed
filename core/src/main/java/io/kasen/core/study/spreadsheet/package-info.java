/**
 * CSV and TSV files, as spreadsheets save them. Start at {@link
 * io.kasen.core.study.spreadsheet.Spreadsheet}.
 */
@NullMarked
package io.kasen.core.study.spreadsheet;

import org.jspecify.annotations.NullMarked;
