package org.firstpassage.spark;

import org.apache.spark.SparkConf;
import org.firstpassage.cli.Main;

/** The entry point for spark-submit, which takes the arguments of the firstpassage command. */
public final class SparkMain {
    private SparkMain() {}

    public static void main(String[] arguments) {
        Main.runAndExit(threads -> SparkEngine.of(new SparkConf(), threads), arguments);
    }
}
