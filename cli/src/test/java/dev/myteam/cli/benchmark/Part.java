package dev.myteam.cli.benchmark;

/**
 * One part of the benchmark, which prints its own table. Every class in this package whose name ends in {@code Part} is
 * one: {@code StartUpPart} runs as {@code cli/benchmark start-up}.
 */
interface Part {
    void run(Projects projects) throws Exception;
}
