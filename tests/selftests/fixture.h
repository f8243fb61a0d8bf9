/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TESTS_FIXTURE_H
#define _TESTS_FIXTURE_H

#include <kselftest_harness.h>

#include "rig.h"

/* Generous, since the debug kernel runs in real time on an emulated CPU. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	900

/* A fixture whose self->rig is up on the wiring that @node gives. Any breach fails the test. */
#define RIG_FIXTURE(name, node)		FIXTURE_OF(rig_up, name, node)
#define HEALING_FIXTURE(name, node)	FIXTURE_OF(rig_up_healing, name, node)

#define FIXTURE_OF(bring_up, name, node)			\
	FIXTURE(name) {						\
		struct rig rig;					\
	};							\
	FIXTURE_SETUP(name)					\
	{							\
		bring_up(&self->rig, node);			\
	}							\
	FIXTURE_TEARDOWN(name)					\
	{							\
		EXPECT_DOWN(&self->rig);			\
	}

/* Variants of a fixture, one for each wiring. */
#define WIRING_VARIANTS(name)	FIXTURE_VARIANT(name) { const char *node; }
#define ON_WIRING(name, node)	FIXTURE_VARIANT_ADD(name, node) { #node }

#define RIG			(&self->rig)

#define EXPECT_GLASS(rig, text)	EXPECT_STREQ(text, rig_glass(rig))
#define EXPECT_DOWN(rig)	EXPECT_STREQ("", rig_down(rig))
#define EXPECT_HOLDS(part, text)							\
	do {										\
		const char *whole = (text);						\
											\
		EXPECT_NE(NULL, strstr(whole, part))					\
			TH_LOG("no '%s' in '%s'", part, whole);				\
	} while (0)

#endif /* _TESTS_FIXTURE_H */
