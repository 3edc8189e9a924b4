/**
 * What a run keeps on disk so that it can be resumed or merged. {@code ResultFolder} locks the folder and knows its
 * files. A {@code Checkpoint} holds the {@code Plan} and the tally of one run, and {@code EventLog} its events. A sweep
 * stores its {@code Request}, and has a run for each point. {@code ScenarioArchive} carries a scenario to other
 * machines. {@code SealedFile} is the frame of the binary files, whose layouts are in
 * docs/methods/stored-files.md.
 * {@code FirstReleaseTally} makes up for the rounding in checkpoints of release 1.0.0.
 */
@NullMarked
package org.firstpassage.cli.store;

import org.jspecify.annotations.NullMarked;
