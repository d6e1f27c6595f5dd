/* measure REPORT SECONDS PROGRAM [ARGUMENT...]
 *
 * Runs a program, kills it after SECONDS, and writes to the file REPORT its exit status, wall time,
 * processor time and peak memory in bytes. A process inherits the peak of the one that starts it,
 * so the benchmarks need a parent that is smaller than Python. */
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>

#ifdef __APPLE__
#define RSS_UNIT 1L
#else
#define RSS_UNIT 1024L
#endif

extern char **environ;

static pid_t child;

static void on_alarm(int number) {
    (void)number;
    if (child > 0)
        kill(child, SIGKILL);
}

static void kill_after(double seconds) {
    const struct sigaction action = {.sa_handler = on_alarm, .sa_flags = SA_RESTART};
    const time_t whole = (time_t)seconds;
    const struct itimerval timer = {
        .it_value = {whole, (suseconds_t)((seconds - (double)whole) * 1e6)}};
    sigaction(SIGALRM, &action, NULL);
    setitimer(ITIMER_REAL, &timer, NULL);
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double seconds_of(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

int main(int count, char **arguments) {
    if (count < 4) {
        fputs("usage: measure REPORT SECONDS PROGRAM [ARGUMENT...]\n", stderr);
        return EXIT_FAILURE;
    }
    const double start = now();
    if (posix_spawnp(&child, arguments[3], NULL, NULL, arguments + 3, environ) != 0) {
        fprintf(stderr, "measure: cannot run %s\n", arguments[3]);
        return EXIT_FAILURE;
    }
    kill_after(strtod(arguments[2], NULL));
    int status = 0;
    waitpid(child, &status, 0);
    child = 0;
    const double wall = now() - start;
    struct rusage usage;
    FILE *report = fopen(arguments[1], "w");
    if (!report)
        return EXIT_FAILURE;
    getrusage(RUSAGE_CHILDREN, &usage);
    fprintf(report, "%d %.6f %.6f %ld\n",
            WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), wall,
            seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime), usage.ru_maxrss * RSS_UNIT);
    return fclose(report) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
