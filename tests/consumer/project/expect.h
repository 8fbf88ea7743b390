#ifndef CONSUMER_EXPECT_H
#define CONSUMER_EXPECT_H

#include <stdio.h>
#include <stdlib.h>

#define EXPECT(truth) ((truth) ? (void)0 : (fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #truth), exit(1)))

#endif
