from support import import_checkout

import_checkout()
