/**
 * Sweeps, sizing and reliability of any function from inputs to an assessment. Start at {@link
 * io.kasen.core.study.Study}.
 */
@NullMarked
package io.kasen.core.study;

import org.jspecify.annotations.NullMarked;
