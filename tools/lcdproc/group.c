// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps the right to open the display after LCDd has dropped root.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <errno.h>
#include <grp.h>
#include <stdlib.h>
#include <unistd.h>

#include "lcdproc/group.h"

/*
 * LCDd changes its user and keeps its groups, and takes none of the new user's.
 * So the group that udev gives the display has to be joined while LCDd is root.
 *
 * Returns 0, -ENOENT if there is no such group, or another negative errno.
 */
int group_join(const char *name)
{
	const struct group *group;
	int count, ret = 0;
	gid_t *groups;

	if (geteuid())
		return 0;
	group = getgrnam(name);
	if (!group)
		return -ENOENT;

	count = getgroups(0, NULL);
	groups = calloc(count + 1, sizeof(*groups));
	if (!groups)
		return -ENOMEM;
	groups[count] = group->gr_gid;
	if (getgroups(count, groups) < 0 || setgroups(count + 1, groups))
		ret = -errno;
	free(groups);
	return ret;
}
